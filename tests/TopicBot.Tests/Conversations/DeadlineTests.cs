using NodaTime;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class DeadlineTests
{
    [Theory, OnEveryPlatform]
    public async Task WeekLongRound_AcrossAClockChangeWithARestartAtEachStep_SendsEveryMessageOnce(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, cleo) = (await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"));
        await room.Teacher.Draft(
            Scenes.Seminar, ("time-zone", "Berlin"), ("deadline", "29 March 17:00"), ("auto", "on"), ("min-picks", "2"));
        await room.Enrol(ada, ben, cleo);
        await room.Restart();
        await room.Teacher.Run("open");
        await room.Restart();
        var deadline = Instant.FromUtc(2027, 3, 29, 15, 0);
        await room.Post("0 of 3 have ranked").Says("2027-03-29T15:00:00Z");

        async Task<int> CountAsync(Actor reader) => (await AfterJoining(room.Notifications(reader))).Count;

        async Task<(int Ada, int Ben, int Cleo)> NotifiedAt(Instant moment)
        {
            await room.Restart(moment - room.Clock.GetCurrentInstant());
            await room.Settle();
            await room.Restart();
            return (await CountAsync(ada), await CountAsync(ben), await CountAsync(cleo));
        }

        await ada.Run("rank", ("topics", "M1 M2"));
        await ben.Run("rank", ("topics", "M1"));
        Assert.Equal((0, 0, 0), await NotifiedAt(deadline - Duration.FromHours(48) - Duration.FromMinutes(1)));
        Assert.Equal((0, 1, 1), await NotifiedAt(deadline - Duration.FromHours(48)));
        await ben.Press("Rank topics", (await AfterJoining(room.Notifications(ben)))[0]);
        await ben.Pick("Feedback");
        Assert.Equal((0, 1, 2), await NotifiedAt(deadline - Duration.FromHours(24)));
        Assert.Equal((0, 1, 3), await NotifiedAt(deadline - Duration.FromHours(2)));
        Assert.Equal((1, 2, 4), await NotifiedAt(deadline));

        await room.Announcement().Says("@Ada", "@Ben", "@Cleo");
        await room.Post("Ranking is closed").Says("the result is posted below");
        Assert.Empty(await room.Notifications(room.Teacher));
    }

    [Theory, OnEveryPlatform]
    public async Task Deadline_WhenItPasses_ClosesAndTellsTheInstructorWhoCanReopen(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "tomorrow 17:00"), ("reminders", "none"));
        var ada = await room.Student("Ada", "M1");

        await room.Wait(Duration.FromDays(2));

        Assert.Single(await room.Posts()).Says("Ranking is closed");
        var notice = Assert.Single(await room.DirectMessages(room.Teacher)).Says("has closed");
        await room.Teacher.Press("Solve", notice).Says("Preview: Seminar");
        await room.Teacher.Run("set", ("deadline", "in 3 days")).Says("Open.", "2027-03-27T09:00:00Z");
        await ada.Run("rank", ("topics", "L1")).Says("Saved.");
    }

    [Theory, OnEveryPlatform]
    public async Task Deadline_ThatIsAmbiguousOrPast_IsAskedAboutOrRefused(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);

        await room.Teacher.Run("set", ("deadline", "2027-01-15 17:00")).Says("Nothing has changed");
        var question = await room.Teacher.Run("set", ("deadline", "04/05 17:00"));

        var may = Assert.Single(question.Buttons, button => button.Label.Contains("May", StringComparison.Ordinal));
        await room.Teacher.Use(may, question).Says("Ranking closes 2027-05-04T17:00:00Z");
    }

    [Fact]
    public async Task Deadline_InACourseWithNoZone_SaysThatItIsUtcOrTakesTheZoneItNames()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);

        await room.Teacher.Draft(Scenes.Seminar, ("deadline", "Friday 5pm")).Says("2027-03-26T17:00:00Z", "as UTC");
        await room.Teacher.Run("set", ("deadline", "Friday 5pm New York")).Says("2027-03-26T21:00:00Z").Omits("as UTC");

        await room.Teacher.Run("set", ("deadline", "Friday 5pm Berlin")).Says("2027-03-26T16:00:00Z");
        await room.Teacher.Run("set").Says("Time zone: America/New_York");
    }

    [Theory, OnEveryPlatform]
    public async Task Auto_WhenTheRulesCannotBeMet_TellsTheInstructorWhy(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open("title,required\nFeedback,yes\nTransfer,yes", ("deadline", "in 1 hour"), ("auto", "on"));
        await room.Student("Ada", "Feedback");

        await room.Wait(Duration.FromHours(1));

        var notice = Assert.Single(await room.DirectMessages(room.Teacher)).Says("could not announce");
        await room.Teacher.Press("See what to do", notice).Says("Feedback", "Transfer");
        Assert.Single(await room.Posts());
    }

    [Theory, OnEveryPlatform(47, 1), OnEveryPlatform(49, 0)]
    public async Task Reminders_AfterDowntime_AreOnlyTheLatestAndNoneAfterTheDeadline(
        Platform platform, int hoursDown, int expected)
    {
        await using var room = await Classroom.StartAsync(platform);
        var ada = await room.Join("Ada");
        await room.Open(Scenes.Seminar, ("deadline", "in 48 hours"), ("reminders", "30h, 24h, 2h"));
        await room.Enrol(ada);

        await room.Restart(Duration.FromHours(hoursDown));

        Assert.Equal(expected, (await AfterJoining(room.Notifications(ada))).Count);
    }

    [Theory, OnEveryPlatform]
    public async Task Remind_WithDirectMessagesClosed_FallsBackToTheChannelAndShowsInStatus(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));
        var menu = await room.Open(Scenes.Seminar);
        await room.Enrol(ada, ben);
        await room.Chat.CloseDirectMessagesAsync(ben.User);
        foreach (var student in new[] { ada, ben }.Where(_ => menu.Offers("Remind me")))
        {
            await student.Press("Remind me", menu);
        }

        await room.Teacher.Run("remind").Says("reminding 2 students");
        await room.Teacher.Run("remind").Says("I sent no other");

        Assert.True(Assert.Single(await AfterJoining(room.DirectMessages(ada))).Offers("Rank topics"));
        Assert.Equal([ben.User.Id], (await room.Post("Reminder")).Pinged);
        await room.Teacher.Run("status").Says("Direct messages closed, so I name them in the channel (1)\nBen");
    }

    [Fact]
    public async Task Remind_OnDiscord_SendsNoDirectMessageUnasked()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        var ada = await room.Join("Ada");
        await room.Open(Scenes.Seminar);
        await room.Enrol(ada);

        await room.Teacher.Run("remind");

        Assert.Empty(await room.DirectMessages(ada));
        Assert.Equal([ada.User.Id], (await room.Post("Reminder")).Pinged);
    }

    /// <summary>Without the notice of being put on the roster.</summary>
    private static async Task<List<View>> AfterJoining(Task<IReadOnlyList<View>> messages) =>
        [.. (await messages).Where(message => !message.Has("in the class"))];
}
