using System.Text;
using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Tests.Support;

namespace TopicBot.Storage.Tests.LiteDb;

public sealed class DocumentStoreTests : IDisposable
{
    private readonly DatabaseFolder site = new();
    private readonly MemoryDisk disk = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Write_TextThatLiteDbsDefaultsWouldAlter_ComesBackAfterARestart()
    {
        StoredDocument[] documents =
        [
            new("1234567890123456789", " padded "), new("AB", ""), new("ab", "\"🙂\0\""), new("a\u200db", new('x', 100_000)),
        ];

        site.Save(documents);

        Assert.Equal(documents, site.Load());
    }

    [Fact]
    public void ReadAll_Prefix_GivesOnlyItsDocumentsInKeyOrder()
    {
        using var store = site.Open(disk.Files);
        string[] wanted = ["r/1/", "r/1/B", "r/1/a", "r/1/🙂", "r/1/\uffff"];
        string[] others = ["r/1", "r/10", "r/10/a", "R/1/a", "r/0/z"];
        store.Write([.. wanted.Reverse().Concat(others).Select(key => new StoredDocument(key, "{}"))]);

        Assert.Equal(wanted, store.ReadAll("r/1/").Select(document => document.Key));
        Assert.Empty(store.ReadAll("r/2/"));
        Assert.Null(store.Read("r/1/A"));
    }

    [Fact]
    public void ReadAll_AmongAThousandOldRounds_ReadsFewOfTheFilesPages()
    {
        using var store = site.Open(disk.Files);
        store.Write([.. Enumerable.Range(0, 10_000).Select(n => new StoredDocument($"r/{n / 10}/{n % 10}", new('x', 400)))]);
        store.CopyTo(new MemoryStream());
        var cold = disk.Snapshot();
        using var restarted = site.Open(cold.Files);

        Assert.Equal(10, restarted.ReadAll("r/500/").Count);

        Assert.InRange(cold.Files.Data.Length / 8192, 500, int.MaxValue);
        Assert.InRange(cold.Reads, 1, 50);
    }

    [Fact]
    public async Task Write_ThreeHundredThreadsAtOnce_ShareCommitsAndLoseNothing()
    {
        using var stalled = new ManualResetEventSlim();
        using var store = site.Open(disk.Files);
        disk.BeforeWrite = stalled.Wait;
        var threads = Enumerable.Range(0, 300).Select(n => new Thread(() => store.Write([new($"r/1/{n}", "[1,2,3]")]))).ToList();

        threads.ForEach(thread => thread.Start());
        await Eventually.True(() => threads.All(thread => thread.ThreadState is ThreadState.WaitSleepJoin));
        stalled.Set();
        threads.ForEach(thread => thread.Join());

        using var restarted = site.Open(disk.Snapshot().Files);
        Assert.Equal(300, restarted.ReadAll("r/1/").Count);
        Assert.InRange(disk.Writes, 1, 100);
    }

    [Fact]
    public void Write_MoreThanLiteDbTakesInADocument_ComesBackAndLeavesNothingWhenItShrinks()
    {
        // The odd start puts half an emoji at each place where the text would be cut.
        var huge = "x" + string.Concat(Enumerable.Repeat("🙂", 4_500_000)) + "<the end>";
        using var store = site.Open(disk.Files);

        store.Write([new("k", huge), new("other", "1")]);
        Assert.True(store.ReadAll("") is [{ Key: "k", Json: var read }, { Key: "other" }] && read == huge);

        store.Write([new("k", "small")]);
        store.PurgeErased();
        Assert.Equal("small", store.Read("k"));
        Assert.False(disk.Holds("<the end>"u8));
    }

    [Fact]
    public void Write_SmallTextOverALongOne_LeavesFreeingItToTheNextStart()
    {
        using var store = site.Open(disk.Files);
        store.Write([new("k", new string('x', 2_000_000) + "<the end>")]);
        store.PurgeErased();

        store.Write([new("k", "small")]);

        Assert.InRange(disk.Files.Log.Length, 1, 100_000);
        var crashed = disk.Snapshot();
        using var restarted = site.Open(crashed.Files);
        restarted.CopyTo(new MemoryStream());
        Assert.Equal("small", restarted.Read("k"));
        Assert.False(crashed.Holds("<the end>"u8));
    }

    [Fact]
    public void Write_OneLongTextAfterAnother_ReusesTheFilesPages()
    {
        using var store = site.Open(disk.Files);

        foreach (var letter in "abcdefghij")
        {
            store.Write([new("k", new string(letter, 1_000_000))]);
        }

        Assert.InRange(disk.Files.Data.Length, 1_000_000, 3_000_000);
    }

    [Fact]
    public void Write_WhatCannotBeStored_IsRefusedWhole()
    {
        using var store = site.Open(disk.Files);
        StoredDocument[] unstorable = [new(new('é', 251), "{}"), new("k", "🙂"[..1])];

        Assert.All(unstorable, bad => Assert.ThrowsAny<ArgumentException>(() => store.Write([new("fine", "{}"), bad])));

        Assert.Empty(store.ReadAll(""));
    }

    [Fact]
    public void PurgeErased_AfterAnErasure_LeavesNoTraceOfTheKeyOrAnyFormerValue()
    {
        var random = new Random(1);
        using var store = site.Open(disk.Files);
        for (var step = 0; step < 300; step++)
        {
            var student = $"<student{random.Next(40)}>";
            var erase = random.Next(5) == 0;

            store.Write([new(student, erase ? null : string.Concat(Enumerable.Repeat(student, random.Next(1, 1500))))]);
            if (erase)
            {
                store.PurgeErased();
            }

            Assert.Equal(!erase, disk.Holds(Encoding.UTF8.GetBytes(student)));
        }
    }

    [Fact]
    public void Write_DiskFillsAtAnyPoint_HarmsNothingSavedAndRecovers()
    {
        for (var writes = 0; writes < 260; writes += writes < 30 ? 1 : 7)
        {
            var filling = new MemoryDisk();
            using var store = site.Open(filling.Files);
            filling.WritesLeft = writes;

            var saved = WriteUntilFull(store);
            Assert.Throws<StorageException>(() => store.Write([new("refused", "{}")]));
            using var restarted = site.Open(filling.Snapshot().Files);
            AssertHolds(saved, restarted);
            AssertHolds(saved, store);

            filling.WritesLeft = int.MaxValue;
            store.Write([new("later", "{}"), new("nothing", null)]);
            using var recovered = site.Open(filling.Snapshot().Files);
            AssertHolds([.. saved, new("later", "{}")], recovered);
        }
    }

    private static List<StoredDocument> WriteUntilFull(LiteDbDocumentStore store)
    {
        List<StoredDocument> saved = [];
        Assert.Throws<StorageException>(void () =>
        {
            for (var n = 0; n < 1000; n++)
            {
                StoredDocument[] pair = [new($"a/{n}", new('a', 3000)), new($"b/{n}", new('b', 9000))];
                store.Write(pair);
                saved.AddRange(pair);
            }
        });
        return saved;
    }

    private static void AssertHolds(List<StoredDocument> saved, LiteDbDocumentStore store)
    {
        Assert.Superset(saved.ToHashSet(), store.ReadAll("").ToHashSet());
        Assert.Equal(store.ReadAll("a/").Count, store.ReadAll("b/").Count);
    }
}
