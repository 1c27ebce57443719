namespace TopicBot.Storage.Documents;

/// <summary>
/// Durable JSON documents of any size, under case-sensitive keys. Safe for any thread.
/// Failures throw <see cref="StorageException"/>.
/// </summary>
public interface IDocumentStore
{
    string? Read(string key);

    /// <summary>The documents whose keys start with the prefix, in key order, at a cost that the others do not add to.</summary>
    IReadOnlyList<StoredDocument> ReadAll(string prefix);

    /// <summary>
    /// Makes all the changes or none, and returns once they are on disk. After a failure either may be the case.
    /// </summary>
    void Write(IReadOnlyList<StoredDocument> changes);

    /// <summary>Returns once nothing that was erased or overwritten is left anywhere in the store's files.</summary>
    void PurgeErased();
}

/// <param name="Key">At most 500 bytes of UTF-8.</param>
/// <param name="Json">Null, in a write, erases the document.</param>
public sealed record StoredDocument(string Key, string? Json);

public sealed class StorageException(string message, Exception? cause = null) : Exception(message, cause);
