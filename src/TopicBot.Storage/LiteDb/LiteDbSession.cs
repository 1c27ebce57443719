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

    // LiteDB takes no document over 16 MB, so a long text goes on in further ones.
    private const int PartLength = 1 << 20;

    private const string Id = "_id";
    private const string Json = "json";
    private const string FurtherParts = "more";
    private const string VersionId = "version";
    private const string Number = "number";

    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    private readonly LiteDatabase lite;
    private readonly ILiteCollection<BsonDocument> documents;
    private readonly ILiteCollection<BsonDocument> parts;
    private readonly ILiteCollection<BsonDocument> format;

    public LiteDbSession(DatabaseFiles files)
    {
        files.Recognise();

        // The default collation ignores case, so that "ab" would overwrite "AB".
        var settings = new EngineSettings { DataStream = files.Data, LogStream = files.Log, Collation = Collation.Binary };
        lite = new LiteDatabase(new LiteEngine(settings));
        documents = lite.GetCollection("documents");
        parts = lite.GetCollection("parts");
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

    public void Commit(IEnumerable<StoredDocument> changes, int? version = null)
    {
        lite.BeginTrans();
        foreach (var (key, json) in changes)
        {
            DeleteFurtherParts(key);
            if (json is null)
            {
                documents.Delete(key);
            }
            else
            {
                Upsert(key, json);
            }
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

    private static string PartKey(string key, int part) => $"{part}/{key}";

    /// <summary>At least one piece, and none that ends inside a character.</summary>
    private static List<string> Split(string text)
    {
        List<string> pieces = [];
        var start = 0;
        while (text.Length - start > PartLength)
        {
            var end = start + PartLength;
            if (char.IsLowSurrogate(text[end]))
            {
                end--;
            }

            pieces.Add(text[start..end]);
            start = end;
        }

        pieces.Add(text[start..]);
        return pieces;
    }

    private void Upsert(string key, string json)
    {
        var pieces = Split(json);
        var first = new BsonDocument { [Id] = key, [Json] = pieces[0] };
        for (var part = 1; part < pieces.Count; part++)
        {
            parts.Insert(new BsonDocument { [Id] = PartKey(key, part), [Json] = pieces[part] });
            first[FurtherParts] = part;
        }

        documents.Upsert(first);
    }

    private void DeleteFurtherParts(string key)
    {
        if (!lite.CollectionExists(parts.Name))
        {
            return;
        }

        var part = 1;
        while (parts.Delete(PartKey(key, part)))
        {
            part++;
        }
    }

    private string TextOf(BsonDocument stored)
    {
        if (!stored.TryGetValue(FurtherParts, out var count))
        {
            return stored[Json].AsString;
        }

        var rest = Enumerable.Range(1, count.AsInt32).Select(part => parts.FindById(PartKey(stored[Id].AsString, part)));
        return string.Concat(rest.Prepend(stored).Select(piece => piece[Json].AsString));
    }
}
