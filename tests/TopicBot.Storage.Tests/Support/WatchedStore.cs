using TopicBot.Storage.Documents;

namespace TopicBot.Storage.Tests.Support;

/// <summary>A real store, with a hook before each write.</summary>
internal sealed class WatchedStore(IDocumentStore store) : IDocumentStore
{
    /// <summary>Says which writes fail, as on a full disk.</summary>
    public Func<StoredDocument, bool> Fails { get; set; } = _ => false;

    public List<StoredDocument> Written { get; } = [];

    public string Read(string key) => store.Read(key);

    public IReadOnlyList<StoredDocument> ReadAll(string prefix) => store.ReadAll(prefix);

    public void Write(IReadOnlyList<StoredDocument> changes)
    {
        if (changes.Any(change => Fails(change)))
        {
            throw new StorageException("No space left on device.");
        }

        store.Write(changes);
        Written.AddRange(changes);
    }

    public void PurgeErased() => store.PurgeErased();
}
