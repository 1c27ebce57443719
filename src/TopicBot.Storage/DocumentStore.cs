using System.Collections.Concurrent;
using TopicBot.Chat.Hosting;
using TopicBot.Storage.Backups;

namespace TopicBot.Storage;

/// <summary>Shares one <see cref="Database"/> among all threads, and reopens it after a failure.</summary>
internal sealed class DocumentStore : IDocumentStore, IDisposable
{
    // A short log keeps each checkpoint, and so the slowest write, short.
    private const int MaxLogBytes = 100 * 8192;
    private const int MaxWritesPerCommit = 500;

    private static readonly TimeSpan LongestYield = TimeSpan.FromMilliseconds(20);

    private readonly Lock gate = new();
    private readonly Lock committing = new();
    private readonly ConcurrentQueue<PendingWrite> waiting = [];
    private readonly DatabaseFiles files;
    private Database? database;
    private int readers;

    private DocumentStore(DatabaseFiles files) => this.files = files;

    /// <summary>Takes over the files, creating or migrating the database as needed.</summary>
    public static DocumentStore Open(DatabaseFiles files, Format format, BackupFolder backups)
    {
        var store = new DocumentStore(files);
        try
        {
            store.Prepare(format, backups);
            return store;
        }
        catch (Exception failure)
        {
            store.Close();
            throw failure as SetupException ?? failure switch
            {
                StorageException => Refusals.NotMigrated(files.Path, failure),
                IOException => Refusals.Unwritable(files.Path, failure),
                _ => Refusals.Damaged(files.Path, failure),
            };
        }
    }

    public string? Read(string key) => Query(open => open.Read(key));

    public IReadOnlyList<StoredDocument> ReadAll(string prefix) => Query(open => open.Scan(prefix).ToList());

    public void Write(IReadOnlyList<StoredDocument> changes)
    {
        // Checked first, so that one caller's mistake cannot fail the others in its commit.
        Database.CheckStorable(changes);
        var write = new PendingWrite(changes);
        waiting.Enqueue(write);
        lock (committing)
        {
            while (!write.IsSettled)
            {
                CommitWaiting();
            }
        }

        if (write.Failure is { } failure)
        {
            throw new StorageException(failure.Message, failure.InnerException);
        }
    }

    /// <summary>Copies the whole database as it is at one moment, and gives the number of its documents.</summary>
    public int CopyTo(Stream target) => Use(open =>
    {
        open.Checkpoint();
        PrivateFile.Copy(files.Data, target);
        return open.Count();
    });

    public void Dispose()
    {
        lock (gate)
        {
            try
            {
                database?.Checkpoint();
            }
            catch (IOException)
            {
                // Nothing is lost: the commits stay in the log, where the next start finds them.
            }
            finally
            {
                Close();
            }
        }
    }

    private void Prepare(Format format, BackupFolder backups)
    {
        database = new Database(files);
        if (database.IsBlank)
        {
            database.Initialise(format.Version);
        }

        var version = format.Admit(database, files.Path);
        if (version < format.Version)
        {
            backups.Add(this, $"format-{version}");
            format.Migrate(database, version);
        }
    }

    private T Query<T>(Func<Database, T> query)
    {
        Interlocked.Increment(ref readers);
        try
        {
            return Use(query);
        }
        finally
        {
            Interlocked.Decrement(ref readers);
        }
    }

    // Waiting for the disk is the cost of a commit, so whoever gets the lock commits for everyone who queued meanwhile.
    private void CommitWaiting()
    {
        // Most readers are about to write. Let through first, they join this commit instead of making one each.
        SpinWait.SpinUntil(() => Volatile.Read(ref readers) == 0, LongestYield);
        List<PendingWrite> batch = [];
        while (batch.Count < MaxWritesPerCommit && waiting.TryDequeue(out var write))
        {
            batch.Add(write);
        }

        try
        {
            Commit([.. batch.SelectMany(write => write.Changes)]);
        }
        catch (StorageException failure)
        {
            batch.ForEach(write => write.Failure = failure);
        }

        batch.ForEach(write => write.IsSettled = true);
    }

    private void Commit(IReadOnlyList<StoredDocument> changes) => Use(open =>
    {
        // Before the commit, so that a full disk does not fail a write that was in fact stored.
        if (files.Log.Length > MaxLogBytes)
        {
            open.Checkpoint();
        }

        open.Commit(changes);
        // LiteDB zeroes what it deletes, but until a checkpoint both files still hold the pages as they were.
        if (changes.Any(change => change.Json is null))
        {
            open.Checkpoint();
        }

        return changes.Count;
    });

    private T Use<T>(Func<Database, T> operation)
    {
        lock (gate)
        {
            try
            {
                return operation(database ??= new Database(files));
            }
            catch (Exception failure)
            {
                // The next call starts again from what is on disk. The files stay open, and so stay locked.
                database?.Dispose();
                database = null;
                throw new StorageException($"The database {files.Path} failed: {failure.Message}", failure);
            }
        }
    }

    private void Close()
    {
        database?.Dispose();
        database = null;
        files.Dispose();
    }

    private sealed class PendingWrite(IReadOnlyList<StoredDocument> changes)
    {
        public IReadOnlyList<StoredDocument> Changes => changes;

        public bool IsSettled { get; set; }

        public StorageException? Failure { get; set; }
    }
}
