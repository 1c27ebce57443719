using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Migrations;

namespace TopicBot.Storage;

/// <summary>Tries whether the database could be used, and changes nothing.</summary>
public sealed class DatabaseInspector(StorageSettings settings)
{
    /// <summary>Throws a <see cref="DatabaseRefusedException"/> if it could not.</summary>
    public DatabaseInspection Inspect()
    {
        try
        {
            TryWriting();
            if (!Path.Exists(settings.Path))
            {
                return new(DatabaseState.Absent);
            }

            return new(DatabaseState.Readable, CountDocuments());
        }
        catch (IOException failure) when (PrivateFile.IsInUse(failure))
        {
            return new(DatabaseState.InUse);
        }
        catch (Exception failure) when (PrivateFile.IsRefusal(failure))
        {
            throw DatabaseRefusals.Unwritable(settings.Path, failure);
        }
    }

    // Only a real write tells: permission bits say nothing of a read-only mount or a full disk.
    private void TryWriting()
    {
        var folder = Path.GetDirectoryName(settings.Path) ?? settings.Path;
        while (!Path.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            folder = parent;
        }

        if (File.Exists(folder))
        {
            throw new IOException($"{folder} is a file, not a folder.");
        }

        var path = Path.Combine(folder, Path.GetRandomFileName());
        using var probe = File.Create(path, bufferSize: 0, FileOptions.DeleteOnClose | FileOptions.WriteThrough);
        probe.Write(new byte[8192]);
    }

    private int CountDocuments()
    {
        var logPath = DatabaseFiles.LogPath(settings.Path);
        using var data = PrivateFile.Open(settings.Path, FileMode.Open);
        using Stream log = File.Exists(logPath) ? PrivateFile.Open(logPath, FileMode.Open) : new MemoryStream();
        if (data.Length + log.Length == 0)
        {
            return 0;
        }

        return StoredFormats.Current.Verify(new DatabaseFiles(settings.Path, data, log));
    }
}

public sealed record DatabaseInspection(DatabaseState State, int Documents = 0);

public enum DatabaseState
{
    Absent,
    InUse,
    Readable,
}
