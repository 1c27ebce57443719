using NodaTime;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Stores;
using TopicBot.Storage.Tests.Support;

namespace TopicBot.Storage.Tests.Stores;

/// <summary>Changes that queue up behind a write which the disk has not finished.</summary>
public sealed class RoundStoreTests : IDisposable
{
    private const string Id = "r";

    private readonly DatabaseFolder site = new();
    private readonly WatchedStore documents;
    private readonly SemaphoreSlim writing = new(0);
    private readonly SemaphoreSlim finished = new(0);
    private readonly RoundStore store;

    public RoundStoreTests()
    {
        documents = new(site.Open(new MemoryDisk().Files));
        store = new(documents);
        var created = Instant.FromUtc(2027, 1, 11, 9, 0);
        store.Add(new(Id, new("chat", "w", "c"), "Seminar", new("t", "Grace"), created, new([], [], []), "seed"));
    }

    public void Dispose()
    {
        site.Dispose();
        writing.Dispose();
        finished.Dispose();
    }

    [Fact]
    public async Task Update_ThreeHundredWhileTheDiskIsBusy_ShareOneWriteAndShowOnlyAfterIt()
    {
        var writes = 0;
        store.Changed += _ => writes++;
        var first = await BeginSlowWriteAsync(fails: _ => false);
        var burst = Enumerable.Range(0, 300).Select(number => JoinAsync($"s{number}")).ToList();

        Assert.DoesNotContain(burst.Append(first), update => update.IsCompleted);
        Assert.Empty((await store.FindAsync(Id)).People);
        finished.Release();

        Assert.Equal(Enumerable.Range(2, 300), (await Task.WhenAll(burst)).Select(round => round.People.Count));
        Assert.Equal((2, 301), (writes, (await new RoundStore(documents).FindAsync(Id)).People.Count));
    }

    [Fact]
    public async Task Update_ThatThrows_FailsAlone()
    {
        await BeginSlowWriteAsync(fails: _ => false);
        var (before, faulty, after) =
            (JoinAsync("a"), store.UpdateAsync(Id, _ => throw new InvalidOperationException()), JoinAsync("b"));
        finished.Release();

        await Assert.ThrowsAsync<InvalidOperationException>(() => faulty);
        Assert.Equal(["a", "first"], (await before).People.Select(person => person.Name));
        Assert.Equal(["a", "b", "first"], (await after).People.Select(person => person.Name));
    }

    [Fact]
    public async Task Update_InAWriteThatFails_IsNeitherConfirmedNorSeen()
    {
        await BeginSlowWriteAsync(fails: document => document.Key.EndsWith("/b", StringComparison.Ordinal));
        var (innocent, unlucky) = (JoinAsync("a"), JoinAsync("b"));
        finished.Release();

        await Assert.ThrowsAsync<StorageException>(() => innocent);
        await Assert.ThrowsAsync<StorageException>(() => unlucky);
        Assert.Equal(["c", "first"], (await JoinAsync("c")).People.Select(person => person.Name));
    }

    [Fact]
    public async Task Update_BehindAnErasure_FindsNoRound()
    {
        await BeginSlowWriteAsync(fails: _ => false);
        var updates = Task.WhenAll(store.UpdateAsync(Id, _ => null), JoinAsync("a"));
        finished.Release();

        Assert.Equal([null, null], await updates);
        Assert.Empty(documents.ReadAll(""));
    }

    private Task<Round> JoinAsync(string student) =>
        store.UpdateAsync(Id, round => round.WithPeople(new Participant(new(student), student)));

    private async Task<Task<Round>> BeginSlowWriteAsync(Func<StoredDocument, bool> fails)
    {
        documents.Fails = _ =>
        {
            documents.Fails = fails;
            writing.Release();
            return !finished.Wait(TimeSpan.FromMinutes(1));
        };
        var first = JoinAsync("first");
        await writing.WaitAsync();
        return first;
    }
}
