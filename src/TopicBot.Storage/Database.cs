using System.Text;
using LiteDB;
using LiteDB.Engine;
using TopicBot.Chat.Hosting;

namespace TopicBot.Storage;

/// <summary>
/// LiteDB over open files, for one thread at a time. After any exception it must be disposed: rolling back and carrying
/// on can corrupt the file. Documents are mapped by hand, because LiteDB's mapper trims strings and drops fields.
/// </summary>
internal sealed class Database : IDisposable
{
    private const int MaxKeyBytes = 500;
    private const int MaxJsonBytes = 16_000_000;
    private const string Id = "_id";
    private const string Json = "json";
    private const string VersionId = "version";
    private const string Number = "number";

    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly LiteDatabase lite;
    private readonly ILiteCollection<BsonDocument> documents;
    private readonly ILiteCollection<BsonDocument> format;

    public Database(DatabaseFiles files)
    {
        files.Recognise();
        // The default collation ignores case, so that "ab" would overwrite "AB".
        var settings = new EngineSettings { DataStream = files.Data, LogStream = files.Log, Collation = Collation.Binary };
        lite = new LiteDatabase(new LiteEngine(settings));
        documents = lite.GetCollection("documents");
        format = lite.GetCollection("format");
    }

    public bool IsBlank => !lite.GetCollectionNames().Any();

    /// <summary>A document rather than a pragma, so that it changes in the same commit as the data it describes.</summary>
    public int? Version => format.FindById(VersionId)?[Number].AsInt32;

    /// <summary>
    /// Throws an <see cref="ArgumentException"/> for what LiteDB would refuse: too much text, or half a character.
    /// </summary>
    public static void CheckStorable(IEnumerable<StoredDocument> changes)
    {
        foreach (var (key, json) in changes)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(Strict.GetByteCount(key), MaxKeyBytes);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(Strict.GetByteCount(json ?? ""), MaxJsonBytes);
        }
    }

    public void Initialise(int version)
    {
        // With checkpoints left to us, closing writes nothing, not even to a file that was refused or has just failed.
        lite.CheckpointSize = 0;
        Commit([], version);
    }

    public int Count() => documents.Count();

    public string? Read(string key) => documents.FindById(key)?[Json].AsString;

    public IEnumerable<StoredDocument> Scan(string prefix) => documents.Query()
        .Where($"{Id} BETWEEN @0 AND @1", prefix, prefix + new string(char.MaxValue, MaxKeyBytes))
        .ToEnumerable()
        .Select(stored => new StoredDocument(stored[Id].AsString, stored[Json].AsString));

    public void Commit(IEnumerable<StoredDocument> changes, int? version = null)
    {
        lite.BeginTrans();
        foreach (var (key, json) in changes)
        {
            _ = json is null ? documents.Delete(key) : documents.Upsert(new BsonDocument { [Id] = key, [Json] = json });
        }

        if (version is { } number)
        {
            format.Upsert(new BsonDocument { [Id] = VersionId, [Number] = number });
        }

        if (!lite.Commit())
        {
            throw new InvalidOperationException("LiteDB dropped the transaction.");
        }
    }

    /// <summary>Moves the log's commits into the data file and empties the log.</summary>
    public void Checkpoint() => lite.Checkpoint();

    public void Dispose() => lite.Dispose();
}
