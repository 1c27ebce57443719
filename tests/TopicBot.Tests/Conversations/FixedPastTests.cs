using NodaTime;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Ada, Ben, Cleo and Dev present on the Tuesdays from 30 March to 20 April.</summary>
public sealed class FixedPastTests
{
    private static readonly (string, object)[] Plan =
        [("dates", "30 March 2027"), ("meets", "Tue 14:00-15:30"), ("per-class", "1")];

    [Fact]
    public async Task ChangeTheClassTime_AfterADrop_MovesNoDateAndTellsThoseStillToPresent()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (ada, ben, cleo, dev) = await AnnounceAsync(room);
        await room.Teacher.Run("roster", ("remove", ben));
        await room.Wait(Duration.FromDays(16));

        await ChangePlanAsync(room, ("meets", "Tue 16:00-17:30")).Says("The schedule is saved.");

        await room.Announcement().Says("@Ada · Tue 30 Mar", "@Cleo · Tue 13 Apr", "@Dev · Tue 20 Apr");
        Assert.Empty(await room.Told(ada, "A change in"));
        Assert.Single(await room.Told(cleo, "A change in")).Says("2027-04-13T16:00:00Z");
        Assert.Single(await room.Told(dev, "A change in"));
    }

    [Theory, OnEveryPlatform]
    public async Task AddAHoliday_PreviewsWhoMovesAndKeepsEveryOtherDate(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await AnnounceAsync(room);

        await ChangePlanAsync(room, ("holidays", "6 April 2027"))
            .Says("1 talk moves", "Ben, False memories: Tue 6 Apr 2027 → Tue 27 Apr 2027").Omits("Cleo");
        await room.Announcement().Says("@Ben · Tue 6 Apr");
        await room.Teacher.Press("Save the schedule").Says("The schedule is saved.");

        await room.Announcement().Says("@Ada · Tue 30 Mar", "@Ben · Tue 27 Apr", "@Cleo · Tue 13 Apr", "@Dev · Tue 20 Apr");
    }

    [Fact]
    public async Task ChangeTheWeekday_InWeekTwo_KeepsEachTalkInItsWeek()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await AnnounceAsync(room);
        await room.Wait(Duration.FromDays(10));

        await ChangePlanAsync(room, ("dates", "29 March 2027"), ("meets", "Mon 14:00-15:30")).Says("3 talks move");
        await room.Teacher.Press("Save the schedule");

        await room.Announcement().Says("@Ada · Tue 30 Mar", "@Ben · Mon 5 Apr", "@Cleo · Mon 12 Apr", "@Dev · Mon 19 Apr");
    }

    [Fact]
    public async Task SaveASchedulePreview_AfterItsTalkWasGiven_ShowsTheNewPreview()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await AnnounceAsync(room);
        await ChangePlanAsync(room, ("holidays", "30 March 2027, 13 April 2027")).Says("2 talks move");
        await room.Wait(Duration.FromDays(9));

        await room.Teacher.Press("Save the schedule").Says("Not saved yet", "1 talk moves").Omits("Ada,");
    }

    [Fact]
    public async Task CloseTheGaps_AfterADrop_MovesOnlyTalksToComeAndNoneIntoThePast()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (_, ben, cleo, _) = await AnnounceAsync(room);
        await room.Teacher.Run("roster", ("remove", ben));
        await room.Teacher.Run("roster", ("remove", cleo));
        await room.Wait(Duration.FromDays(16));

        await room.Teacher.Run("schedule");
        await room.Teacher.Press("Close the gaps").Says("Dev, Spaced practice: Tue 20 Apr 2027 → Tue 13 Apr 2027");
    }

    [Fact]
    public async Task FixADate_ForAGivenTalkOrInThePast_IsRefused()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await AnnounceAsync(room);
        await room.Wait(Duration.FromDays(10));

        await ChangePlanAsync(room, ("fixed", "M1: 27 April 2027")).Says("Working memory was presented on Tue 30 Mar 2027");
        await ChangePlanAsync(room, ("fixed", "M3: 30 March 2027")).Says("Forgetting on Tue 30 Mar 2027, which has gone by");
    }

    [Fact]
    public async Task Announce_AfterTheFirstClasses_StartsWithTheNext()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(("dates", "2 March 2027"), ("per-class", "1")).Says("Classes that have gone by get no talks.");

        await room.Announce().Says("@Ada · Tue 23 Mar");
    }

    [Fact]
    public async Task Repair_ForARequiredTopic_MovesNobodyWhoHasPresented()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await AnnounceAsync(room);
        await room.Wait(Duration.FromDays(23));
        await room.Teacher.Run("edit");
        await room.Teacher.Submit(("topics", Scenes.SeminarWithRequired));
        await room.Teacher.Press("Save the changes");

        // Ada ranked Transfer second, and would have been the cheapest to move.
        await room.Teacher.Run("solve").Says("Dev gets Transfer").Omits("Ada");
        await room.Teacher.Press("Apply the repair");

        await room.Announcement().Says("Working memory: @Ada · Tue 30 Mar", "Transfer: @Dev · Tue 20 Apr");
    }

    [Fact]
    public async Task Drop_AfterPresenting_LeavesTheTalkAndItsTopicTaken()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (ada, _, _, _) = await AnnounceAsync(room);
        await room.Wait(Duration.FromDays(10));
        await room.Teacher.Run("roster", ("remove", ada)).Omits("needs a repair");

        var eve = await room.Join("Eve");
        Assert.False((await eve.Run("rank")).Offers("Working memory"));
        await eve.Run("rank", ("topics", "M1 L2"));
        await room.Teacher.Run("solve").Says("Eve gets Feedback");
        await room.Teacher.Press("Apply the repair");

        await room.Announcement().Says("Working memory: @Ada · Tue 30 Mar", "Feedback: @Eve · Tue 27 Apr");
    }

    [Fact]
    public async Task Swap_OfAGivenTalk_IsRefusedEitherWayAndOnceOffered()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (ada, ben, cleo, _) = await AnnounceAsync(room);
        await ada.Run("swap", ("with", cleo)).Says("Offered.");
        var offer = await cleo.Run("swap");
        await room.Wait(Duration.FromDays(10));

        await cleo.Press("Accept", offer).Says("out of date");
        await ada.Run("swap", ("with", ben)).Says("Working memory was presented on Tue 30 Mar 2027");
        await ben.Run("swap", ("with", ada)).Says("Working memory was presented");
        await ben.Run("swap", ("to", "M1")).Says("Working memory was presented");
        await ada.Run("mine").Says("You presented on Tue 30 Mar 2027.");
    }

    [Fact]
    public async Task UndoEditAndRule_ThatWouldChangeAGivenTalk_LeaveIt()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (ada, _, _, _) = await AnnounceAsync(room);
        await room.Wait(Duration.FromDays(10));

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Says("I undid nothing", "Working memory was presented");
        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ada), ("topic", "L3")).Says("Working memory was presented");
        await room.Teacher.Run("edit");
        await room.Teacher.Submit(("topics", Scenes.Seminar.Replace("M1,Working memory,Memory\n", "", StringComparison.Ordinal)))
            .Says("Presented already, so they stay\nWorking memory");
        await room.Teacher.Press("Save the changes");
        await room.Teacher.Run("schedule");
        await room.Teacher.Press("Remove").Says("loses their date");
        await room.Teacher.Press("Remove the schedule");

        await room.Announcement().Says("Working memory: @Ada · Tue 30 Mar").Omits("Apr");
        Assert.False((await room.Teacher.Run("history")).Offers("Take back the announcement"));
    }

    [Fact]
    public async Task Postpone_ATalkThatDidNotTakePlace_GivesItTheNextFreeDate()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (ada, _, _, _) = await AnnounceAsync(room);
        await room.Wait(Duration.FromDays(10));

        await room.Teacher.Run("schedule");
        await room.Teacher.Pick("Working memory").Says("not presented on Tue 30 Mar 2027?");
        await room.Teacher.Press("Give it a new date").Says("is now on Tue 27 Apr 2027");

        Assert.Single(await room.Told(ada, "A change in"));
    }

    private static async Task<(Actor Ada, Actor Ben, Actor Cleo, Actor Dev)> AnnounceAsync(Classroom room)
    {
        await room.Open(Scenes.Seminar, ("swaps", "free"));
        var students = (
            await room.Student("Ada", "M1 L3"), await room.Student("Ben", "M2"), await room.Student("Cleo", "M3"),
            await room.Student("Dev", "L1 L2 M2"));
        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(Plan);
        await room.Announce();
        return students;
    }

    private static async Task<View> ChangePlanAsync(Classroom room, params (string Field, object Value)[] fields)
    {
        await room.Teacher.Run("schedule");
        await room.Teacher.Press("Change");
        return await room.Teacher.Submit([.. fields.UnionBy(Plan, each => each.Item1)]);
    }
}
