using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class OneStudentTests
{
    [Theory, OnEveryPlatform]
    public async Task Extension_LetsOneStudentRankLaterAndHoldsTheUnattendedAnnouncement(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "23 March 17:00"), ("auto", "on"), ("reminders", "none"));
        var (ada, ben) = (await room.Student("Ada", "M1"), await room.Join("Ben"));

        await room.Teacher.Run("status");
        await room.Teacher.Pick("Give a student an extension");
        await room.Teacher.Submit(("students", new[] { ben }), ("until", "25 March 17:00")).Says("Ben can rank until 2027-03-25");
        Assert.Single(await room.Notifications(ben));
        await room.Wait(Duration.FromDays(2));

        await ada.Run("rank", ("topics", "M2")).Says("Ranking is closed.");
        await ben.Run("rank", ("topics", "L1 L2 L3 M1 M2")).Says("You can change it until 2027-03-25T17:00:00Z");
        Assert.DoesNotContain(await room.Posts(), post => post.Has("Who has which topic"));
        await room.Wait(Duration.FromDays(2));
        await room.Announcement().Says("Working memory: @Ada", "Spaced practice: @Ben");
    }

    [Theory, OnEveryPlatform]
    public async Task Remind_StudentsWithAnExtension_GivesTheirOwnDeadlineDirectlyAndLeavesThemOutOfThePost(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, cleo) = (await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"));
        var menu = await room.Open(Scenes.Seminar, ("deadline", "23 March 17:00"), ("reminders", "none"));
        await room.Enrol(ada, ben, cleo);
        await room.Chat.CloseDirectMessagesAsync(ada.User);
        await room.Chat.CloseDirectMessagesAsync(ben.User);
        if (menu.Offers("Remind me"))
        {
            await cleo.Press("Remind me", menu);
        }

        await room.Teacher.Run("status");
        await room.Teacher.Pick("Give a student an extension");
        await room.Teacher.Submit(("students", new[] { ben, cleo }), ("until", "25 March 17:00"));

        await room.Teacher.Run("remind");

        Assert.Single(await room.Told(ada, "Reminder: ranking")).Says("2027-03-23T17:00:00Z");
        Assert.Empty(await room.Told(ben, "Reminder: ranking"));
        Assert.Single(await room.Told(cleo, "Reminder: ranking")).Says("2027-03-25T17:00:00Z");
    }

    [Fact]
    public async Task Extension_NoLaterThanTheDeadline_IsRefused()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("deadline", "26 March 17:00"));

        await room.Teacher.Pick("Give a student an extension");

        await room.Teacher.Submit(("students", new[] { await room.Join("Ben") }), ("until", "25 March 17:00"))
            .Says("Give a time after the deadline");
    }

    [Theory, OnEveryPlatform]
    public async Task Look_AtOneOfTwoNamesakes_ShowsTheirRankingAndTellsThemApart(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Student("Alex Kim", "M1");
        var second = await room.Student("Alex Kim", "L2 L1");
        var label = $"Alex Kim (account …{second.User.Id[^Math.Min(4, second.User.Id.Length)..]})";

        await room.Teacher.Run("status").Says(label);
        await room.Teacher.Pick("Look at one student's ranking");

        await room.Teacher.Submit(("students", new[] { second })).Says(label, "Their ranking\n1st Feedback\n2nd Spaced practice");
        await room.Teacher.Run("solve").Says($"Feedback: {label}");
    }

    [Fact]
    public async Task Instructor_AfterATrialRanking_CanStopTakingPart()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var menu = await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Teacher.Press("Rank topics", menu);
        await room.Teacher.Press("Take part too");
        await room.Teacher.Pick("Feedback");

        await room.Teacher.Press("Stop taking part").Says("no longer take part", "1 student has ranked");

        await room.Teacher.Run("solve").Omits("Rivera");
    }
}
