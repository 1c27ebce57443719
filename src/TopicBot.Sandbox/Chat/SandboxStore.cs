using System.Globalization;
using System.Text.Json;
using TopicBot.Storage.Documents;

namespace TopicBot.Sandbox.Chat;

/// <summary>The sandbox's corner of the store: what a real platform would keep on its own servers.</summary>
internal sealed class SandboxStore(IDocumentStore store)
{
    private const string Root = "sandbox/";
    private const string LastId = "last-id";

    private readonly Lock writing = new();

    public T? Find<T>(string key) => store.Read(Root + key) is { } json ? Parse<T>(json) : default;

    public IReadOnlyList<T> All<T>(string prefix) =>
        [.. store.ReadAll(Root + prefix).Select(document => Parse<T>(document.Json!))];

    /// <summary>Files a new item under the next id. Ids sort in the order they were given, and none is given twice.</summary>
    public T Add<T>(string prefix, Func<string, T> create)
    {
        lock (writing)
        {
            var number = Find<int>(LastId) + 1;
            var id = number.ToString("D8", CultureInfo.InvariantCulture);
            var item = create(id);
            store.Write([Document(LastId, number), Document(prefix + id, item)]);
            return item;
        }
    }

    public void Put<T>(string key, T item) => store.Write([Document(key, item)]);

    /// <summary>False if there is nothing under the key to change.</summary>
    public bool Change<T>(string key, Func<T, T> change)
    {
        lock (writing)
        {
            if (Find<T>(key) is not { } item)
            {
                return false;
            }

            Put(key, change(item));
            return true;
        }
    }

    /// <summary>False if there is nothing under the key to erase.</summary>
    public bool Erase(string key)
    {
        lock (writing)
        {
            var existed = store.Read(Root + key) is not null;
            store.Write([new(Root + key, null)]);
            return existed;
        }
    }

    public void EraseAll(string prefix)
    {
        lock (writing)
        {
            store.Write([.. store.ReadAll(Root + prefix).Select(document => document with { Json = null })]);
        }
    }

    private static T Parse<T>(string json) => JsonSerializer.Deserialize<T>(json, SandboxJson.Options)!;

    private static StoredDocument Document<T>(string key, T item) =>
        new(Root + key, JsonSerializer.Serialize(item, SandboxJson.Options));
}
