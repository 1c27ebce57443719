using NodaTime.Text;
using TopicBot.Storage.LiteDb;

namespace TopicBot.Storage.Backups;

/// <summary>The last few backups, in a folder beside the database, each named for when and why it was taken.</summary>
internal sealed class BackupFolder(StorageSettings settings, DatabaseFormat format, IClock clock)
{
    private static readonly InstantPattern Stamp = InstantPattern.CreateWithInvariantCulture("uuuu-MM-dd'T'HHmmss.fff'Z'");

    public string Root { get; } = DatabaseFiles.Beside(settings.Path, "-backups");

    /// <summary>Newest first. Files that someone else put in the folder are not listed, and so never deleted.</summary>
    public IReadOnlyList<(string Path, Instant Taken)> List()
    {
        if (!Directory.Exists(Root))
        {
            return [];
        }

        var backups = from path in Directory.EnumerateFiles(Root, "*_*.db")
                      let taken = Stamp.Parse(Path.GetFileName(path).Split('_')[0])
                      where taken.Success
                      orderby taken.Value descending
                      select (path, taken.Value);
        return [.. backups];
    }

    public string Add(LiteDbDocumentStore store, string reason)
    {
        var path = Path.Combine(Root, $"{Stamp.Format(clock.GetCurrentInstant())}_{reason}.db");
        BackupFile.Write(store, path, format);

        // The new one is set apart because, after the clock was put back, it need not be the first.
        var old = List().Select(backup => backup.Path).Where(other => other != path).Skip(settings.KeepBackups - 1);
        foreach (var unwanted in old.Concat(Directory.GetFiles(Root, "*" + BackupFile.DraftSuffix)))
        {
            File.Delete(unwanted);
        }

        return path;
    }
}
