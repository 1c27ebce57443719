using TopicBot.Chat.Hosting;

namespace TopicBot.Storage;

internal sealed class StorageCheckup(StorageSettings settings) : ICheckup
{
    private const string Subject = "Storage";

    public Task<IReadOnlyList<CheckupFinding>> ExamineAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<CheckupFinding>>([Examine()]);

    private CheckupFinding Examine()
    {
        try
        {
            TryWriting();
            return new(CheckupVerdict.Fine, Subject, Path.Exists(settings.Path) ? Inspect() : $"{settings.Path} can be created.");
        }
        catch (IOException failure) when (PrivateFile.IsInUse(failure))
        {
            return new(
                CheckupVerdict.Warning, Subject, $"{settings.Path} is in use, so it was not read. That is right if the bot is running.");
        }
        catch (Exception failure) when (failure is SetupException || PrivateFile.IsRefusal(failure))
        {
            return new(
                CheckupVerdict.Problem, Subject, (failure as SetupException ?? Refusals.Unwritable(settings.Path, failure)).Message);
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

    private string Inspect()
    {
        var logPath = DatabaseFiles.LogPath(settings.Path);
        using var data = PrivateFile.Open(settings.Path, FileMode.Open);
        using Stream log = File.Exists(logPath) ? PrivateFile.Open(logPath, FileMode.Open) : new MemoryStream();
        var count = data.Length + log.Length == 0 ? 0 : Format.Current.Verify(new DatabaseFiles(settings.Path, data, log));
        return $"{settings.Path} can be written, and its {count} documents can be read.";
    }
}
