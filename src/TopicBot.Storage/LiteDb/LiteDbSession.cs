using System.Text;
using LiteDB;
using LiteDB.Engine;
using TopicBot.Storage.Documents;

namespace TopicBot.Storage.LiteDb;

/// <summary>
/// LiteDB over open files, for one thread at a time. After any exception it must be disposed: rolling back and carrying
/// on can corrupt the file. Documents are mapped by hand, because LiteDB's mapper trims strings and drops fields.
/// </summary>
internal sealed class LiteDbSession : IDisposable
{
    private const int MaxKeyBytes = 500;

    private const string Id = "_id";
    private const string Json = "json";
    private const string LongText = "long";
    private const string VersionId = "version";
    private const string Number = "number";

    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly LiteDatabase lite;
    private readonly ILiteCollection<BsonDocument> documents;
    private readonly LongTextStore longTexts;
    private readonly ILiteCollection<BsonDocument> format;

    public LiteDbSession(DatabaseFiles files)
    {
        files.Recognise();

        // The default collation ignores case, so that "ab" would overwrite "AB".
        var settings = new EngineSettings { DataStream = files.Data, LogStream = files.Log, Collation = Collation.Binary };
        lite = new LiteDatabase(new LiteEngine(settings));
        documents = lite.GetCollection("documents");
        longTexts = new(lite);
        format = lite.GetCollection("format");
    }

    public bool IsBlank => !lite.GetCollectionNames().Any();

    /// <summary>A document rather than a pragma, so that it changes in the same commit as the data it describes.</summary>
    public int? Version => format.FindById(VersionId)?[Number].AsInt32;

    /// <summary>
    /// Throws an <see cref="ArgumentException"/> for what LiteDB would refuse: too long a key, or half a character.
    /// </summary>
    public static void CheckStorable(IEnumerable<StoredDocument> changes)
    {
        foreach (var (key, json) in changes)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(Strict.GetByteCount(key), MaxKeyBytes);
            _ = Strict.GetByteCount(json ?? "");
        }
    }

    public void Initialise(int version)
    {
        // With checkpoints left to us, closing writes nothing, not even to a file that was refused or has just failed.
        lite.CheckpointSize = 0;
        Commit([], version);
    }

    public int Count() => documents.Count();

    public string? Read(string key) => documents.FindById(key) is { } stored ? TextOf(stored) : null;

    public IEnumerable<StoredDocument> Scan(string prefix) => documents.Query()
        .Where($"{Id} BETWEEN @0 AND @1", prefix, prefix + new string(char.MaxValue, MaxKeyBytes))
        .ToEnumerable()
        .Select(stored => new StoredDocument(stored[Id].AsString, TextOf(stored)));

    public void Commit(IEnumerable<StoredDocument> changes, int? version = null) => InTransaction(() =>
    {
        foreach (var (key, json) in changes)
        {
            Write(key, json);
        }

        if (version is { } number)
        {
            format.Upsert(new BsonDocument { [Id] = VersionId, [Number] = number });
        }
    });

    /// <summary>Deletes the long texts that no document has any more.</summary>
    public void FreeDiscarded() => InTransaction(longTexts.FreeDiscarded);

    /// <summary>Moves the log's commits into the data file and empties the log.</summary>
    public void Checkpoint() => lite.Checkpoint();

    public void Dispose() => lite.Dispose();

    private void InTransaction(Action write)
    {
        lite.BeginTrans();
        write();
        if (!lite.Commit())
        {
            throw new InvalidOperationException("LiteDB dropped the transaction.");
        }
    }

    private void Write(string key, string? json)
    {
        if (!longTexts.IsUnused && documents.FindById(key)?[LongText] is BsonDocument former)
        {
            longTexts.Discard(former);
        }

        if (json is null)
        {
            documents.Delete(key);
            return;
        }

        if (!LongTextStore.IsLong(json))
        {
            documents.Upsert(new BsonDocument { [Id] = key, [Json] = json });
            return;
        }

        // A large change can afford this, and it keeps discarded texts from piling up.
        longTexts.FreeDiscarded();
        documents.Upsert(new BsonDocument { [Id] = key, [LongText] = longTexts.Add(json) });
    }

    private string TextOf(BsonDocument stored) =>
        stored[LongText] is BsonDocument reference ? longTexts.Read(reference) : stored[Json].AsString;
}
