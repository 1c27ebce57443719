using System.Text.Json.Nodes;
using TopicBot.Rounds.Outbox;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Layout;
using TopicBot.Storage.LiteDb;
using TopicBot.Storage.Migrations;
using TopicBot.Storage.Tests.Support;

namespace TopicBot.Storage.Tests.Migrations;

/// <summary>On the databases that release 1.0.0 wrote. Conversations show that they play on.</summary>
public sealed class Format1MigrationTests : IDisposable
{
    private readonly DatabaseFolder site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("format-1.litedb")]
    [InlineData("format-1-term.litedb")]
    public void Migration_KeepsEveryValue_ButTheSentencesThatAreNowFacts(string name)
    {
        var old = ReadUnmigrated(name);
        using var store = site.Open(DiskWith(name).Files);
        var migrated = store.ReadAll("").SelectMany(document => Values(JsonNode.Parse(document.Json), "")).ToList();
        var kept = migrated.Select(each => each.Value).ToHashSet();

        var lost = old.SelectMany(document => Values(JsonNode.Parse(document.Json), ""))
            .Where(each => !kept.Contains(each.Value));

        HashSet<string> sentences = ["what", "reason", "summary", "trouble", "clashTold", "label"];
        Assert.Subset(sentences, lost.Select(each => each.Field).ToHashSet());
        Assert.Empty(store.ReadAll("letter/"));
        Assert.Equal(
            old.Count(document => document.Key.StartsWith("letter/", StringComparison.Ordinal)), store.ReadAll("outbox/").Count);
    }

    [Fact]
    public void Migration_OfEveryKindOfNotice_KeepsEachInItsOrder()
    {
        using var store = site.Open(DiskWith("format-1.litedb").Files);

        var notices = new RoundReader(store, "unsent").Read().Outbox.Values.Select(message => message.Notice.GetType().Name);

        Assert.Equal(
            [
                nameof(RankingReminder), nameof(RankingClosedNotice), nameof(AutoAnnounceFailedNotice), nameof(ClashNotice),
                nameof(MenuChangedNotice), nameof(ResultChangedNotice), nameof(RepairNeededNotice), nameof(SwapOfferNotice),
                nameof(SwapApprovalNotice), nameof(SwapFailedNotice), nameof(PresentationReminder), nameof(ChannelBlockedNotice),
                nameof(PostDeletedNotice), nameof(ExpiryNotice),
            ],
            notices);
    }

    [Fact]
    public void Migration_KilledBeforeOrInsideAnyWrite_LosesNothing()
    {
        var disk = DiskWith("format-1-term.litedb");
        List<MemoryDisk> killed = [];
        disk.BeforeWrite = () => killed.Add(disk.Snapshot());
        var expected = MigrateAndRead(disk);
        disk.BeforeWrite = null;

        foreach (var writes in Enumerable.Range(0, killed.Count).ToList())
        {
            killed.Add(TornAfter(writes));
        }

        Assert.InRange(killed.Count, 20, int.MaxValue);
        Assert.All(killed, left => Assert.Equal(expected, MigrateAndRead(left)));
    }

    private static MemoryDisk DiskWith(string name)
    {
        var disk = new MemoryDisk();
        disk.Files.Data.Write(File.ReadAllBytes(Path.Combine(Needs.Repository, "tests", "TopicBot.Tests", "Released", name)));
        return disk;
    }

    private static List<StoredDocument> ReadUnmigrated(string name)
    {
        using var database = new LiteDbSession(DiskWith(name).Files);
        Assert.Equal(1, database.Version);
        return [.. database.Scan("")];
    }

    /// <summary>Every value that is no default, with the name of its field.</summary>
    private static IEnumerable<(string Field, string Value)> Values(JsonNode node, string field) => node switch
    {
        null => [],
        JsonObject fields => fields.SelectMany(each => Values(each.Value, each.Key)),
        JsonArray items => items.SelectMany(item => Values(item, field)),
        _ when $"{node}" is "false" or "0" or "1970-01-01T00:00:00Z" => [],
        _ => [(field, $"{node}")],
    };

    private static IReadOnlyList<StoredDocument> MigrateAndRead(MemoryDisk disk)
    {
        using var store = LiteDbDocumentStore.Open(disk.Files, StoredFormats.Current, backUp: (_, reason) => reason);
        return store.ReadAll("");
    }

    /// <summary>What is left when the power fails halfway through a page.</summary>
    private static MemoryDisk TornAfter(int writes)
    {
        var disk = DiskWith("format-1-term.litedb");
        disk.WritesLeft = writes;
        Record.Exception(() => MigrateAndRead(disk));
        return disk.Snapshot();
    }
}
