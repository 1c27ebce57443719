using LiteDB;

namespace TopicBot.Storage.LiteDb;

/// <summary>
/// Long texts, kept apart from their documents and in parts, because LiteDB takes no document over 16 MB. Freeing a page
/// writes it, so a text that is no longer needed is only marked, and a small change never pays for dropping a large one.
/// </summary>
internal sealed class LongTextStore(LiteDatabase lite)
{
    private const int PartLength = 1 << 20;

    private const string Id = "_id";
    private const string Text = "text";
    private const string PartCount = "parts";

    private readonly ILiteCollection<BsonDocument> parts = lite.GetCollection("parts");
    private readonly ILiteCollection<BsonDocument> discarded = lite.GetCollection("discarded");

    public bool IsUnused => !lite.CollectionExists(parts.Name);

    public static bool IsLong(string text) => text.Length > 1 << 14;

    /// <summary>Gives the reference by which the text is read and discarded.</summary>
    public BsonDocument Add(string text)
    {
        var pieces = Split(text);
        var reference = new BsonDocument { [Id] = ObjectId.NewObjectId().ToString(), [PartCount] = pieces.Count };
        parts.Insert(PartKeys(reference).Zip(pieces, (key, piece) => new BsonDocument { [Id] = key, [Text] = piece }));
        return reference;
    }

    public string Read(BsonDocument reference) =>
        string.Concat(PartKeys(reference).Select(key => parts.FindById(key)[Text].AsString));

    public void Discard(BsonDocument reference) => discarded.Insert(reference);

    public void FreeDiscarded()
    {
        foreach (var reference in discarded.FindAll().ToList())
        {
            foreach (var key in PartKeys(reference))
            {
                parts.Delete(key);
            }

            discarded.Delete(reference[Id]);
        }
    }

    private static IEnumerable<string> PartKeys(BsonDocument reference) =>
        Enumerable.Range(0, reference[PartCount].AsInt32).Select(part => $"{reference[Id].AsString}/{part}");

    /// <summary>No piece ends inside a character.</summary>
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
}
