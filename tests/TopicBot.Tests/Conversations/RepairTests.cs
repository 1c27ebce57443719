using TopicBot.Rounds.Queries;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class RepairTests
{
    [Theory, OnEveryPlatform]
    public async Task Drop_ThatLeavesARequiredTopicEmpty_MovesOneStudentAndTellsOnlyThem(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.SeminarWithRequired, ("min-picks", "2"));
        var (ada, ben, cleo) =
            (await room.Student("Ada", "L3"), await room.Student("Ben", "M1 L3"), await room.Student("Cleo", "M2 M3"));
        await room.Announce();

        await room.Teacher.Run("roster", ("remove", ada)).Says("needs a repair", "Transfer");
        await room.Teacher.Press("Preview a repair").Says("1 student changes topic", "Ben gets Transfer", "it is required");
        await room.Teacher.Press("Apply the repair");

        await room.Announcement().Says("Transfer: @Ben", "False memories: @Cleo").Omits("Ada", "No better assignment");
        (await room.Notifications(ben)).Single(message => !message.Has("Who has which")).Says("change");
        Assert.Single(await room.Notifications(cleo));
    }

    [Theory, OnEveryPlatform]
    public async Task LateJoiner_CanStillRankAndIsFittedInWithNobodyMoved(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("min-picks", "2"));
        var ada = await room.Student("Ada", "M1 M2");
        await room.Announce();

        await ada.Run("rank", ("topics", "L1")).Says("Ranking is closed");
        var dev = await room.Student("Dev", "M1 L2");
        await room.Teacher.Press("Preview a repair", Assert.Single(await room.DirectMessages(room.Teacher)))
            .Says("Dev gets Feedback (2nd choice)").Omits("Ada gets");
        await room.Teacher.Press("Apply the repair");

        await room.Announcement().Says("Working memory: @Ada", "Feedback: @Dev");
        Assert.Contains(await room.Notifications(dev), message => message.Has("change"));
    }

    [Theory, OnEveryPlatform]
    public async Task WithdrawnTopic_MovesItsHolderAndTheRepairCanBeUndoneOnce(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "L3 M2");
        await room.Student("Ben", "M1");
        await room.Announce();

        await room.Teacher.Run("edit");
        await room.Teacher.Submit(("topics", Scenes.Seminar[..Scenes.Seminar.LastIndexOf('\n')]));
        await room.Teacher.Press("Save the changes");
        await ada.Run("mine").Says("Your topic was withdrawn");
        await room.Teacher.Run("solve").Says("Ada gets False memories", "their topic was withdrawn");
        await room.Teacher.Press("Apply the repair");
        await room.Announcement().Says("False memories: @Ada", "Working memory: @Ben");

        var history = await room.Teacher.Run("history")
            .Says("Repaired the result: Ada", "Withdrew Transfer", "2027-03-22T09:00:00Z, by Dr. Rivera");
        await room.Teacher.Press("Undo the last change").Says("Undone: Repaired the result");
        await room.Teacher.Press("Undo the last change", history).Says("I undid nothing");
        await room.Announcement().Says("Without a topic\n@Ada");
    }

    [Theory, OnEveryPlatform]
    public async Task Announcement_AfterLaterChanges_CanBeTakenBackAndSolvedAfresh(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("swaps", "free"));
        var ada = await room.Student("Ada", "M1");
        await room.Announce();
        await ada.Run("swap", ("to", "Feedback"));

        await room.Teacher.Run("history");
        await room.Teacher.Press("Take back the announcement");
        await room.Teacher.Press("Take it back");

        Assert.DoesNotContain(await room.Posts(), post => post.Has("Who has which topic"));
        Assert.Single(await room.Told(ada, "took back the announcement"));
        await room.Announce().Says("Working memory: @Ada", "No better assignment");
    }

    [Fact]
    public async Task Undo_AfterARuleWasSet_UndoesThatAndNotTheAnnouncement()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Student("Ben", "M2");
        await room.Announce();
        await room.Teacher.Run("set", ("max-per-theme", "1")).Says("needs a repair");

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Omits("needs a repair");

        await room.Announcement().Says("No better assignment");
    }

    [Theory, OnEveryPlatform]
    public async Task Undo_OfTheAnnouncement_TakesItOutOfTheChannel(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        await room.Announce();

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");

        Assert.Collection(await room.Posts(), menu => menu.Says("Ranking is closed"), news => news.Says("took back"));
        await ada.Run("mine").Omits("Your topic");
    }
}
