using System.Collections.Immutable;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <summary>
/// A round as documents: <c>round/ID</c>, and one each under <c>person/ID/</c>, <c>letter/ID/</c> and <c>post/ID/</c>.
/// </summary>
internal static class RoundDocuments
{
    private const string Rounds = "round/";

    public static IEnumerable<RoundCard> ReadCards(IDocumentStore store) =>
        store.ReadAll(Rounds).Select(document => StoredJson.Read<RoundCard>(document.Json!));

    public static Round? Read(IDocumentStore store, string id)
    {
        if (store.Read(Rounds + id) is not { } json)
        {
            return null;
        }

        var round = StoredJson.Read<Round>(json);
        return round with
        {
            People = Fill(round.People, store, $"person/{id}/"),
            Letters = Fill(round.Letters, store, $"letter/{id}/"),
            Posts = Fill(round.Posts, store, $"post/{id}/"),
        };
    }

    /// <summary>What to write to get from one state of a round to another. Null is a round that does not exist.</summary>
    public static IReadOnlyList<StoredDocument> Changes(string id, Round? before, Round? after)
    {
        var isHeadSame = before is not null && after is not null
            && before == after with { People = before.People, Letters = before.Letters, Posts = before.Posts };
        StoredDocument[] head = isHeadSame ? [] : [new(Rounds + id, after is null ? null : StoredJson.Write(after))];
        return
        [
            .. head,
            .. Changes($"person/{id}/", before?.People, after?.People),
            .. Changes($"letter/{id}/", before?.Letters, after?.Letters),
            .. Changes($"post/{id}/", before?.Posts, after?.Posts),
        ];
    }

    private static ImmutableSortedDictionary<string, T> Fill<T>(
        ImmutableSortedDictionary<string, T> shelf, IDocumentStore store, string prefix) =>
        shelf.AddRange(store.ReadAll(prefix).Select(entry =>
            KeyValuePair.Create(entry.Key[prefix.Length..], StoredJson.Read<T>(entry.Json!))));

    private static IEnumerable<StoredDocument> Changes<T>(
        string prefix, IReadOnlyDictionary<string, T>? before, IReadOnlyDictionary<string, T>? after)
        where T : class
    {
        if (ReferenceEquals(before, after))
        {
            return [];
        }

        var written = after?.Where(entry => !ReferenceEquals(entry.Value, before?.GetValueOrDefault(entry.Key))) ?? [];
        var erased = before?.Keys.Where(key => after?.ContainsKey(key) != true) ?? [];
        return written.Select(entry => new StoredDocument(prefix + entry.Key, StoredJson.Write(entry.Value)))
            .Concat(erased.Select(key => new StoredDocument(prefix + key, null)));
    }
}
