using NodaTime;
using NodaTime.Testing;
using TopicBot.Storage.Backups;
using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Migrations;

namespace TopicBot.Storage.Tests.Support;

/// <summary>A database's place on the real disk.</summary>
internal sealed class DatabaseFolder : IDisposable
{
    public ScratchFolder Folder { get; } = new();

    public FakeClock Clock { get; } = new(Instant.FromUtc(2027, 1, 15, 9, 0));

    public string Path => Folder["topicbot.db"];

    public StorageSettings Settings => new(Path, KeepBackups: 3);

    public BackupFolder Backups => new(Settings, StoredFormats.Current, Clock);

    public ManualBackups Manual => new(Settings, Clock);

    public LiteDbDocumentStore Open(DatabaseFormat format = null) => Open(DatabaseFiles.Open(Path), format);

    public LiteDbDocumentStore Open(DatabaseFiles files, DatabaseFormat format = null)
    {
        format ??= StoredFormats.Current;
        return LiteDbDocumentStore.Open(files, format, new BackupFolder(Settings, format, Clock).Add);
    }

    public void Save(params StoredDocument[] documents)
    {
        using var store = Open();
        store.Write(documents);
    }

    public IReadOnlyList<StoredDocument> Load()
    {
        using var store = Open();
        return store.ReadAll("");
    }

    public void Dispose() => Folder.Dispose();
}
