using TopicBot.Storage.Documents;

namespace TopicBot.Tests.Conversations.Support;

internal sealed class MemoryStore : IDocumentStore
{
    private readonly SortedDictionary<string, string> documents = new(StringComparer.Ordinal);

    /// <summary>Says which writes fail, as on a full disk.</summary>
    public Func<StoredDocument, bool> Fails { get; set; } = _ => false;

    public string Read(string key)
    {
        lock (documents)
        {
            return documents.GetValueOrDefault(key);
        }
    }

    public IReadOnlyList<StoredDocument> ReadAll(string prefix)
    {
        lock (documents)
        {
            return [.. documents.Where(each => each.Key.StartsWith(prefix, StringComparison.Ordinal))
                .Select(each => new StoredDocument(each.Key, each.Value))];
        }
    }

    public void PurgeErased()
    {
        // Nothing in memory outlives its erasure.
    }

    public void Write(IReadOnlyList<StoredDocument> changes)
    {
        if (changes.Any(Fails))
        {
            throw new StorageException("No space left on device.");
        }

        lock (documents)
        {
            foreach (var (key, json) in changes)
            {
                documents.Remove(key);
                if (json is not null)
                {
                    documents.Add(key, json);
                }
            }
        }
    }
}
