using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;

namespace TopicBot.Storage.Backups;

/// <summary>A backup is a whole database in one file, with no log.</summary>
internal static class BackupFile
{
    public const string DraftSuffix = ".unverified";

    /// <summary>The file gets its name only after every document has been read back from it.</summary>
    public static void Write(LiteDbDocumentStore store, string path, DatabaseFormat format)
    {
        var draft = path + DraftSuffix;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
            WriteVerified(store, draft, format);
            File.Move(draft, path);
        }
        catch (Exception failure) when (failure is StorageException or DatabaseRefusedException || PrivateFile.IsRefusal(failure))
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new StorageException($"The backup {path} could not be written: {failure.GetBaseException().Message}", failure);
        }
    }

    /// <summary>In memory, so that checking a backup cannot change it.</summary>
    /// <remarks>A plain copy of a database serves as a backup too, and may have its latest commits in a log.</remarks>
    public static DatabaseFiles Load(string path)
    {
        var log = DatabaseFiles.LogPath(path);
        var commits = File.Exists(log) ? File.ReadAllBytes(log) : [];
        return new(path, new MemoryStream(File.ReadAllBytes(path)), new MemoryStream(commits));
    }

    private static void WriteVerified(LiteDbDocumentStore store, string path, DatabaseFormat format)
    {
        using var copy = new DatabaseFiles(path, PrivateFile.Open(path, FileMode.Create), new MemoryStream());
        var expected = store.CopyTo(copy.Data);
        var found = format.Verify(copy);
        if (found != expected)
        {
            throw new StorageException($"It holds {found} of {expected} documents.");
        }
    }
}
