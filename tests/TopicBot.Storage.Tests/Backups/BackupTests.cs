using Microsoft.Extensions.Logging.Abstractions;
using NodaTime;
using TopicBot.Storage.Backups;
using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Tests.Support;

namespace TopicBot.Storage.Tests.Backups;

public sealed class BackupTests : IDisposable
{
    private readonly DatabaseFolder site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void TakeIfDue_TwiceADayForFiveDays_KeepsTheLastThreeDaysAndOtherPeoplesFiles()
    {
        using var store = site.Open();
        using var daily = Daily(store);
        var foreign = Path.Combine(Directory.CreateDirectory(site.Backups.Root).FullName, "my_copy.db");
        File.WriteAllText(foreign, "");

        for (var halfDay = 0; halfDay < 10; halfDay++)
        {
            daily.TakeIfDue();
            site.Clock.AdvanceHours(12);
        }

        Assert.Equal([19, 18, 17], site.Backups.List().Select(backup => backup.Taken.InUtc().Day));
        Assert.True(File.Exists(foreign));
    }

    [Fact]
    public void TakeIfDue_FolderBlockedThenFreed_TriesAgain()
    {
        using var store = site.Open();
        using var daily = Daily(store);
        File.WriteAllText(site.Backups.Root, "in the way");
        daily.TakeIfDue();
        File.Delete(site.Backups.Root);

        daily.TakeIfDue();

        Assert.Single(site.Backups.List());
    }

    [Fact]
    public async Task Start_NoBackupYet_TakesOneWithTheCommitsStillInTheLog()
    {
        using (var store = site.Open())
        {
            store.Write([new("a", "1")]);
            using var daily = Daily(store);
            await daily.StartAsync(default);
            await Eventually.True(() => site.Backups.List().Count > 0);
            await daily.StopAsync(default);
            store.Write([new("a", "2"), new("b", "2")]);
        }

        site.Manual.Restore(site.Manual.List()[0]);

        Assert.Equal([new("a", "1")], site.Load());
    }

    [Fact]
    public void Restore_OverACrashedDatabase_CanBeUndoneWithItsLog()
    {
        site.Save(new StoredDocument("a", "1"));
        var backup = site.Manual.Take(site.Folder["elsewhere/copy.db"]);
        using (var files = DatabaseFiles.Open(site.Path))
        using (var crashed = new LiteDbSession(files))
        {
            crashed.Commit([new("a", "2")]);
        }

        var former = site.Manual.Restore(backup);
        Assert.Equal([new("a", "1")], site.Load());

        site.Manual.Restore(former);
        Assert.Equal([new("a", "2")], site.Load());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(8192)]
    [InlineData(60_000)]
    public void Restore_BackupCutShort_IsRefusedAndChangesNothing(int length)
    {
        site.Save([.. Enumerable.Range(0, 100).Select(n => new StoredDocument($"{n}", new('x', 1000)))]);
        var backup = site.Manual.Take(path: null);
        File.WriteAllBytes(backup, File.ReadAllBytes(backup)[..length]);

        Assert.Contains(backup, Assert.Throws<DatabaseRefusedException>(() => site.Manual.Restore(backup)).Message);

        Assert.Equal(100, site.Load().Count);
    }

    [Fact]
    public void Take_ToAFileThatExists_LeavesItAlone()
    {
        site.Save();
        File.WriteAllText(site.Folder["thesis.db"], "precious");

        Assert.Throws<StorageException>(() => site.Manual.Take(site.Folder["thesis.db"]));

        Assert.Equal("precious", File.ReadAllText(site.Folder["thesis.db"]));
    }

    [Fact]
    public void TakeAndRestore_WhileTheBotRuns_SayToStopIt()
    {
        site.Save();
        var backup = site.Manual.Take(path: null);
        site.Clock.Advance(Duration.FromHours(1));
        using var running = site.Open();

        Assert.Contains("Stop the bot", Assert.Throws<DatabaseRefusedException>(() => site.Manual.Take(path: null)).Message);
        Assert.Contains("Stop the bot", Assert.Throws<DatabaseRefusedException>(() => site.Manual.Restore(backup)).Message);
    }

    private DailyBackup Daily(LiteDbDocumentStore store) =>
        new(store, site.Backups, site.Clock, NullLogger<DailyBackup>.Instance);
}
