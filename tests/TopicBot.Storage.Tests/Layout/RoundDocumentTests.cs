using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Storage.Layout;
using TopicBot.Storage.Stores;
using TopicBot.Storage.Tests.Support;
using static TopicBot.Storage.Tests.Support.SampleRounds;

namespace TopicBot.Storage.Tests.Layout;

public sealed class RoundDocumentTests : IDisposable
{
    private readonly DatabaseFolder site = new();
    private readonly MemoryDisk disk = new();
    private readonly WatchedStore documents;

    public RoundDocumentTests() => documents = new(site.Open(disk.Files));

    public void Dispose() => site.Dispose();

    [Fact]
    public void Round_WithOneOfEverything_ComesBackWholeAndIsErasedWhole()
    {
        var round = WithEverything();
        var kinds = typeof(Round).Assembly.GetTypes().Where(type => !type.IsAbstract)
            .Where(type => type.IsSubclassOf(typeof(Notice)) || type.IsSubclassOf(typeof(HistoryEvent)));
        Assert.Empty(kinds.Except(Events.Concat<object>(Notices).Select(each => each.GetType())));

        Write(null, round);
        Assert.Equal(ObjectDump.Of(round), ObjectDump.Of(Read()));

        Write(Read(), null);
        Assert.Empty(documents.ReadAll(""));
    }

    [Fact]
    public void Swap_AmongTenThousandStudents_WritesAFewSmallDocuments()
    {
        var round = Announced(students: 10_000, topics: 5_000);
        var offered = round.After(SwapChanges.Propose(round, IdOf(17), round.People[IdOf(9_001)], "offer"));
        var swapped = offered.After(SwapChanges.Accept(offered, "offer", IdOf(9_001), Now));

        var changes = RoundWriter.Changes(round.Id, offered, swapped);

        Assert.Equal("T17", swapped.PlacesOf(IdOf(9_001)).Single().Topic);
        Assert.Equal(
            ["history", "offer", "outbox", "places", "places", "round", "undo"],
            changes.Select(change => change.Key.Split('/')[0]).Order());
        Assert.InRange(changes.Sum(change => change.Json?.Length ?? 0), 1, 15_000);
    }

    [Fact]
    public void DirectMessages_ToAThousandStudents_EachWriteLittleAndSurviveARestart()
    {
        var round = Announced(students: 1_000, topics: 10);
        string[] readers = [.. round.People.Select(person => person.AccountId)];
        round = round with { Outbox = round.Outbox.Add(1, new(new ResultChangedNotice(), new(readers))) };
        Write(null, round);

        foreach (var reader in readers[..250])
        {
            var sent = round.After(DeliveryChanges.NoteDirectMessage(round, 1, reader, wasRefused: true, toName: [reader]));
            documents.Written.Clear();
            Write(round, sent);
            Assert.InRange(documents.Written.Sum(change => change.Json.Length), 1, 8_000);
            round = sent;
        }

        Assert.Equal(readers[250..], Read().Outbox[1].Recipients.Waiting);
        Assert.Equal(readers[..250], Read().Outbox[1].ToName.Waiting);
    }

    [Fact]
    public void Previews_OfTheLargestMenuAndImport_AreStoredThoughEachIsPastLiteDbsLimit()
    {
        var description = new string('記', 1_100);
        Menu menu = new(
            [.. Enumerable.Range(0, 5_000).Select(n => new Topic($"Topic{n:D4}", "T") { Description = description })], [], []);
        var ranking = Ranking.InOrder(menu.Topics.Take(160).Select(topic => topic.Code));
        Student[] students = [.. Enumerable.Range(0, 10_000).Select(n => new Student($"{n}", $"Student {n}", ranking))];

        PendingImport import = new("i", [new("", students, [])], null);
        Write(null, Announced(1, 1) with { PendingMenu = new("e", menu, []), PendingImport = import });

        Assert.Equal(2, documents.Written.Count(change => Encoding.UTF8.GetByteCount(change.Json) > 16_000_000));
        var read = Read();
        Assert.Equal(menu.Topics, read.PendingMenu.Menu.Topics);
        Assert.Equal(ranking.Codes, read.PendingImport.Students[9_999].Ranking.Codes);
    }

    [Theory]
    [InlineData("student")]
    [InlineData("import")]
    [InlineData("round")]
    public async Task Erasure_OfPersonalData_LeavesItInNeitherFile(string what)
    {
        var store = new RoundStore(documents);
        var import = new PendingImport("i", [new("", [new("1", "Lovelace", Ranking.Empty)], [])], null);
        var round = Announced(students: 3, topics: 2);
        var named = round.People[IdOf(1)] with { Name = "Lovelace" };
        store.Add(what == "import" ? round with { PendingImport = import } : round.WithPeople(named));
        Assert.True(disk.Holds("Lovelace"u8));

        await store.UpdateAsync(round.Id, current => current.After(what switch
        {
            "student" => StudentIdentities.Erase(current, IdOf(1).Value),
            "import" => ImportChanges.Cancel(current),
            _ => LifecycleChanges.Delete(current),
        }));

        Assert.False(disk.Holds("Lovelace"u8));
    }

    private void Write(Round before, Round after) => documents.Write(RoundWriter.Changes("r", before, after));

    private Round Read() => new RoundReader(documents, "r").Read();
}
