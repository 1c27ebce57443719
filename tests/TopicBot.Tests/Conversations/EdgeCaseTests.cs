using NodaTime;
using TopicBot.Chat.Jobs;
using TopicBot.Storage.Stores;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class EdgeCaseTests
{
    // The worker reads an idle round afresh for each run, and comes back after each check that it had to start.
    [Fact]
    public async Task ClashCheck_OfARoundThatWasReadAgain_IsNotStartedAgain()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var (ada, ben) = (await room.Student("Ada", "M1"), await room.Student("Ben", "M2"));
        await room.Teacher.Run("rule", ("kind", "apart"), ("student", ada), ("other", ben));
        using var queue = new SolveQueue(SolveQueueLimits.ForThisMachine);

        async Task<QueuedJob> CheckAsync()
        {
            var store = new RoundStore(((BareChat)room.Chat).Store);
            return FeasibilityReport.Start(queue, await store.FindAsync(store.Summaries.Single().Id));
        }

        var first = await CheckAsync();
        Assert.Same(first, await CheckAsync());

        await room.Teacher.Run("rule", ("kind", "together"), ("student", ada), ("other", ben));
        Assert.NotSame(first, await CheckAsync());
    }

    [Fact]
    public async Task Import_AgainAfterItWasUndone_DoesNotDoubleAStudentWhomTheHistoryNames()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await ImportAsync(room, "student,choice 1\nZoe Park,L3");
        await room.Teacher.Run("roster");
        await room.Teacher.Press("Take someone off");
        await room.Teacher.Submit(("names", "Zoe Park")).Says("Taken off");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo one more").Says("Undone: Imported 1 student", "Nobody has ranked");

        await ImportAsync(room, "student,choice 1\nZoe Park,L2");
        var zoe = await room.Join("Zoe Park");
        await room.Teacher.Run("roster", ("add", zoe)).Omits("no chat account");

        await zoe.Run("mine").Says("1st Feedback");
    }

    [Fact]
    public async Task Forget_AfterAFormWasTurnedDownInADirectMessage_ErasesThatForm()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var ada = await room.Join("Ada");
        await room.Open(Scenes.Seminar);
        await room.Enrol(ada);
        await room.Teacher.Run("remind");
        await ada.Press("Rank topics", Assert.Single(await room.Told(ada, "Reminder")));
        await ada.Press("Type a list");
        await ada.Submit(("topics", "Feedback\nNothing of the kind")).Says("Nothing of the kind");

        await ForgetAsync(ada);

        Assert.DoesNotContain(ada.User.Id, Stored(room), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Forget_WhenANewerRoundsFileHasTheIdThatAnOlderRoundKnows_DropsThatFile()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var ada = await room.Join("Ada Lovelace");
        await room.Open(Scenes.Seminar);
        await ImportAsync(room, "id,name,choice 1\ns1815,Ada Lovelace,L3");
        await room.Wait(Duration.FromDays(1));
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", "id,name,choice 1\ns1815,Augusta King,M1")).Says("Not found in the chat");

        await ForgetAsync(ada);

        Assert.DoesNotContain("s1815", Stored(room), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Forget_WhenARemarkOnTheDraftQuotesTheStudent_ErasesThatRemark()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var ada = await room.Join("Ada Lovelace");
        await room.Teacher.Draft("code,title,link\nM1,Working memory,ask Ada Lovelace\nM2,Forgetting,in the library")
            .Says("Please check", "Ada Lovelace");
        await room.Teacher.Press("What must be covered");
        await room.Teacher.Pick("Forgetting");

        await ForgetAsync(ada);

        Assert.DoesNotContain("Lovelace", Stored(room), StringComparison.Ordinal);
        await room.Teacher.Run("status").Says("in the library");
    }

    private static async Task ImportAsync(Classroom room, string rows)
    {
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", rows));
        await room.Teacher.Press("Import").Says("Imported");
    }

    private static async Task ForgetAsync(Actor student)
    {
        await student.Run("forget");
        await student.Press("Erase my data");
    }

    private static string Stored(Classroom room) =>
        string.Concat(((BareChat)room.Chat).Store.ReadAll("").Select(document => document.Key + document.Json));
}
