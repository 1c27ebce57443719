using TopicBot.Storage.Documents;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Layout;

/// <summary>Gathers the writes that take stored values from one state to another, and leaves out what is unchanged.</summary>
internal sealed class DocumentDiff
{
    private readonly List<StoredDocument> changes = [];

    public IReadOnlyList<StoredDocument> Changes => changes;

    /// <summary>Writes one document, or with null erases it.</summary>
    public void Put<T, TRecord>(string key, T? value, Func<T, TRecord> toRecord)
        where T : class => changes.Add(new(key, value is null ? null : StoredJson.Write(toRecord(value))));

    /// <summary>One document. Null is a value that is not stored.</summary>
    public void Compare<T, TRecord>(string key, T? before, T? after, Func<T, TRecord> toRecord)
        where T : class
    {
        if (!Equals(before, after))
        {
            Put(key, after, toRecord);
        }
    }

    /// <summary>A document for each item.</summary>
    public void CompareEach<T, TRecord>(
        string prefix, IEnumerable<T>? before, IEnumerable<T>? after, Func<T, string> keyOf, Func<T, TRecord> toRecord)
    {
        if (ReferenceEquals(before, after))
        {
            return;
        }

        CompareGroups(prefix, before?.ToLookup(keyOf), after?.ToLookup(keyOf), items => toRecord(items.Single()));
    }

    /// <summary>A document for each page of a list.</summary>
    public void ComparePages<T, TRecord>(
        string prefix, IEnumerable<T>? before, IEnumerable<T>? after, Func<IEnumerable<T>, TRecord> toRecord)
    {
        if (!ReferenceEquals(before, after))
        {
            CompareGroups(prefix, Pages(before), Pages(after), toRecord);
        }
    }

    /// <summary>A document for each group of items.</summary>
    public void CompareGroups<T, TRecord>(
        string prefix, ILookup<string, T>? before, ILookup<string, T>? after, Func<IEnumerable<T>, TRecord> toRecord)
    {
        foreach (var group in after?.AsEnumerable() ?? [])
        {
            if (before is null || !group.SequenceEqual(before[group.Key]))
            {
                Put(prefix + group.Key, group, toRecord);
            }
        }

        foreach (var group in before?.AsEnumerable() ?? [])
        {
            if (after is null || !after.Contains(group.Key))
            {
                changes.Add(new(prefix + group.Key, Json: null));
            }
        }
    }

    private static ILookup<string, T>? Pages<T>(IEnumerable<T>? items) =>
        items?.Index().ToLookup(each => RoundKeys.Numbered(each.Index / RoundKeys.PageSize), each => each.Item);
}
