using NodaTime;
using NodaTime.Testing;
using TopicBot.Chat.Hosting;
using TopicBot.Storage.Backups;

namespace TopicBot.Storage.Tests;

/// <summary>A database's place on the real disk.</summary>
internal sealed class Site : IDisposable
{
    public ScratchFolder Folder { get; } = new();

    public FakeClock Clock { get; } = new(Instant.FromUtc(2027, 1, 15, 9, 0));

    public string Path => Folder["topicbot.db"];

    public StorageSettings Settings => new(Path, KeepBackups: 3);

    public BackupFolder Backups => new(Settings, Format.Current, Clock);

    public ManualBackups Manual => new(Settings, Clock);

    public DocumentStore Open(Format format = null) => Open(DatabaseFiles.Open(Path), format);

    public DocumentStore Open(DatabaseFiles files, Format format = null) =>
        DocumentStore.Open(files, format ?? Format.Current, new(Settings, format ?? Format.Current, Clock));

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
