using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class RosterTests
{
    [Theory, OnEveryPlatform]
    public async Task Roster_FromAGroup_LeavesOutBotsAndStaffAndTurnsOthersAway(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, tutor) = (await room.Join("Ada"), await room.Join("Ben"), await room.Join("Tom"));
        await room.Open(Scenes.Seminar);
        await room.Teacher.Run("staff", ("add", tutor));

        await room.Enrol(ada, tutor, room.Teacher, await room.Join("Helper bot", bot: true));

        room.Teacher.Screen.Says("In the class (1)\nAda");
        await ben.Run("rank").Says("not on the roster");
        await room.Teacher.Run("roster", ("add", ben));
        await ben.Run("rank", ("topics", "M1")).Says("Saved.");
    }

    [Theory, OnEveryPlatform]
    public async Task NonRankers_ByDefault_TakeWhatIsLeftAndCostNobodyARank(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open("Feedback\nTransfer\nForgetting");
        var (ada, ben, cleo) =
            (await room.Student("Ada", "Feedback"), await room.Student("Ben", "Transfer"), await room.Join("Cleo"));
        await room.Enrol(ada, ben, cleo);

        await room.Teacher.Run("solve").Says("Never ranked, so they take what is left (1)\nCleo");
        var announcement = await room.Announce().Says("Feedback: @Ada", "Transfer: @Ben", "Forgetting: @Cleo");

        Assert.Single(await room.Told(cleo, "Who has which topic"));
        await cleo.Press("My result", announcement).Says("You did not rank");
    }

    [Theory, OnEveryPlatform]
    public async Task NonRankers_WhenLeftOut_AreNamedAndGetAnOutcomeAllTheSame(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("non-rankers", "leave-out"));
        var (ada, cleo) = (await room.Student("Ada", "M1"), await room.Join("Cleo"));
        await room.Enrol(ada, cleo);

        await room.Teacher.Run("solve").Says("Never ranked, so they get no topic (1)\nCleo");
        await cleo.Run("mine").Omits("no topic");
        var announcement = await room.Announce().Says("Without a topic\n@Cleo");

        Assert.Single(await room.Notifications(ada));
        Assert.Single(await room.Told(cleo, "Who has which topic"));
        await cleo.Press("My result", announcement).Says("You have no topic, because you had not ranked");
    }

    [Theory, OnEveryPlatform]
    public async Task StudentWhoLeft_FreesTheSeatAndShowsAsLeft(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        await room.Student("Ben", "M1 M2");

        await room.Teacher.Run("roster", ("remove", ada));

        await room.Teacher.Run("status").Says("Left (1)\nAda");
        await ada.Run("rank").Says("took you off");
        await room.Announce().Says("Working memory: @Ben").Omits("Ada");
    }
}
