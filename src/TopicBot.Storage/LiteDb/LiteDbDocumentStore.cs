using System.Collections.Concurrent;
using TopicBot.Storage.Documents;

namespace TopicBot.Storage.LiteDb;

/// <summary>Shares one <see cref="LiteDbSession"/> among all threads, and reopens it after a failure.</summary>
internal sealed class LiteDbDocumentStore : IDocumentStore, IDisposable
{
    // A short log keeps each checkpoint, and so the slowest write, short.
    private const int MaxLogBytes = 100 * 8192;
    private const int MaxWritesPerCommit = 500;

    private static readonly TimeSpan LongestYield = TimeSpan.FromMilliseconds(20);

    private readonly Lock gate = new();
    private readonly Lock committing = new();
    private readonly ConcurrentQueue<PendingWrite> waiting = [];
    private readonly DatabaseFiles files;
    private LiteDbSession? database;
    private int readers;

    private LiteDbDocumentStore(DatabaseFiles files) => this.files = files;

    /// <summary>Takes over the files, creating or migrating the database as needed.</summary>
    /// <param name="backUp">Called before a migration, with the reason for the backup.</param>
    public static LiteDbDocumentStore Open(
        DatabaseFiles files, DatabaseFormat format, Func<LiteDbDocumentStore, string, string> backUp)
    {
        var store = new LiteDbDocumentStore(files);
        try
        {
            store.Prepare(format, backUp);
            return store;
        }
        catch (Exception failure)
        {
            store.Close();
            throw failure switch
            {
                DatabaseRefusedException refusal => refusal,
                StorageException => DatabaseRefusals.NotMigrated(files.Path, failure),
                IOException => DatabaseRefusals.Unwritable(files.Path, failure),
                _ => DatabaseRefusals.Damaged(files.Path, failure),
            };
        }
    }

    public string? Read(string key) => Query(open => open.Read(key));

    public IReadOnlyList<StoredDocument> ReadAll(string prefix) => Query(open => open.Scan(prefix).ToList());

    public void Write(IReadOnlyList<StoredDocument> changes)
    {
        // Checked first, so that one caller's mistake cannot fail the others in its commit.
        LiteDbSession.CheckStorable(changes);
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

    // LiteDB zeroes what it deletes or overwrites, but until a checkpoint both files still hold the pages as they were.
    public void PurgeErased() => Use(open =>
    {
        open.FreeDiscarded();
        open.Checkpoint();
        return true;
    });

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

    private void Prepare(DatabaseFormat format, Func<LiteDbDocumentStore, string, string> backUp)
    {
        database = new LiteDbSession(files);
        if (database.IsBlank)
        {
            database.Initialise(format.Version);
        }

        var version = format.Admit(database, files.Path);
        if (version < format.Version)
        {
            backUp(this, $"format-{version}");
            format.Migrate(database, version);
        }

        // A crash may have come between an erasure and its purge.
        database.FreeDiscarded();
    }

    private T Query<T>(Func<LiteDbSession, T> query)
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
        return changes.Count;
    });

    private T Use<T>(Func<LiteDbSession, T> operation)
    {
        lock (gate)
        {
            try
            {
                return operation(database ??= new LiteDbSession(files));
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
