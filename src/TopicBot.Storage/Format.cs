using TopicBot.Chat.Hosting;

namespace TopicBot.Storage;

/// <summary>Given every document of one format, the changes that turn them into the next.</summary>
internal delegate IEnumerable<StoredDocument> Migration(IReadOnlyList<StoredDocument> documents);

/// <summary>The stored format. The first is version 1, and each migration adds one.</summary>
internal sealed class Format(params IReadOnlyList<Migration> migrations)
{
    /// <summary>To change what is stored, append a migration here. A released one never changes.</summary>
    public static Format Current { get; } = new();

    public int Version => 1 + migrations.Count;

    /// <summary>The database's version. Throws unless this format is it or follows from it.</summary>
    public int Admit(Database database, string path) => database.Version switch
    {
        null => throw Refusals.Foreign(path),
        int found when found > Version => throw Refusals.TooNew(path, found, Version),
        int found => found,
    };

    /// <summary>Each step is one commit, so a crash leaves a whole database of some version.</summary>
    public void Migrate(Database database, int from)
    {
        for (var version = from; version < Version; version++)
        {
            database.Commit([.. migrations[version - 1]([.. database.Scan("")])], version + 1);
        }
    }

    /// <summary>
    /// Reads every document, and gives their number. Throws a <see cref="SetupException"/> that says what is wrong.
    /// </summary>
    public int Verify(DatabaseFiles files)
    {
        try
        {
            using var database = new Database(files);
            Admit(database, files.Path);
            return database.Scan("").Count();
        }
        catch (Exception failure) when (failure is not SetupException)
        {
            throw Refusals.Damaged(files.Path, failure);
        }
    }
}
