using TopicBot.Storage.Documents;

namespace TopicBot.Storage.LiteDb;

/// <summary>Given every document of an older format, the changes that turn them into the current one.</summary>
internal delegate IEnumerable<StoredDocument> FormatMigration(IReadOnlyList<StoredDocument> documents);

/// <summary>A version of what is stored, and how to reach it.</summary>
/// <param name="migrations">One from each older format, beginning with format 1.</param>
internal sealed class DatabaseFormat(params IReadOnlyList<FormatMigration> migrations)
{
    public int Version => 1 + migrations.Count;

    /// <summary>The database's version. Throws unless this format is it or follows from it.</summary>
    public int Admit(LiteDbSession database, string path) => database.Version switch
    {
        null => throw DatabaseRefusals.Foreign(path),
        int found when found > Version => throw DatabaseRefusals.TooNew(path, found, Version),
        int found => found,
    };

    /// <summary>It is one commit, so a crash leaves a whole database of one version or the other.</summary>
    public void Migrate(LiteDbSession database, int from)
    {
        List<StoredDocument> changes = [.. migrations[from - 1]([.. database.Scan("")])];
        database.Commit(changes, Version);
    }

    /// <summary>
    /// Reads every document, and gives their number. Throws a <see cref="DatabaseRefusedException"/> that says what is wrong.
    /// </summary>
    public int Verify(DatabaseFiles files)
    {
        try
        {
            using var database = new LiteDbSession(files);
            Admit(database, files.Path);
            return database.Scan("").Count();
        }
        catch (Exception failure) when (failure is not DatabaseRefusedException)
        {
            throw DatabaseRefusals.Damaged(files.Path, failure);
        }
    }
}
