using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Migrations;

namespace TopicBot.Storage.Backups;

/// <summary>
/// Backing up and restoring by hand, while the bot is stopped. A refusal is a <see cref="DatabaseRefusedException"/>.
/// </summary>
public sealed class ManualBackups(StorageSettings settings, IClock clock)
{
    private readonly BackupFolder folder = new(settings, StoredFormats.Current, clock);

    public string Folder => folder.Root;

    /// <summary>The paths of the backups beside the database, newest first.</summary>
    public IReadOnlyList<string> List() => [.. folder.List().Select(backup => backup.Path)];

    /// <summary>Backs up to a new file, by default in the backup folder, and gives its path.</summary>
    public string Take(string? path)
    {
        if (!File.Exists(settings.Path))
        {
            throw new DatabaseRefusedException(
                $"There is no database at {settings.Path}. Set Storage__Path as it is set for the bot.");
        }

        using var store = LiteDbDocumentStore.Open(LockDatabase(), StoredFormats.Current, folder.Add);
        if (path is null)
        {
            return folder.Add(store, "manual");
        }

        BackupFile.Write(store, path, StoredFormats.Current);
        return path;
    }

    /// <summary>
    /// Replaces the database with a backup. Gives the path where the former database is kept, if there was one.
    /// </summary>
    public string? Restore(string path)
    {
        try
        {
            using var backup = BackupFile.Load(path);
            StoredFormats.Current.Verify(backup);
            using var files = LockDatabase();
            var former = files.Data.Length > 0 ? SetAside(files) : null;
            // In place, so that the lock is held throughout and the files keep their owner.
            files.Log.SetLength(0);
            PrivateFile.Copy(backup.Data, files.Data);
            PrivateFile.Copy(backup.Log, files.Log);
            return former;
        }
        catch (Exception failure) when (PrivateFile.IsRefusal(failure))
        {
            throw new DatabaseRefusedException(
                $"{path} was not restored: {failure.Message}\nFix that and restore it again.", failure);
        }
    }

    private DatabaseFiles LockDatabase()
    {
        try
        {
            return DatabaseFiles.Open(settings.Path);
        }
        catch (DatabaseRefusedException refusal) when (PrivateFile.IsInUse(refusal.InnerException))
        {
            throw new DatabaseRefusedException(
                $"The database {settings.Path} is in use. Stop the bot first. While it runs, it backs up daily to {folder.Root}.",
                refusal);
        }
    }

    // Copied unread, log included, because a damaged database is the usual reason to restore.
    private string SetAside(DatabaseFiles files)
    {
        var aside = Enumerable.Range(1, int.MaxValue)
            .Select(number => DatabaseFiles.Beside(settings.Path, $"-replaced-{number}.db"))
            .First(candidate => !File.Exists(candidate));
        using var copy = DatabaseFiles.Open(aside);
        PrivateFile.Copy(files.Data, copy.Data);
        PrivateFile.Copy(files.Log, copy.Log);
        return aside;
    }
}
