using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class AskingTests
{
    [Theory, OnEveryPlatform]
    public async Task Rate_FromMarksToTheResult_SpeaksInMarksNotRanks(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(Scenes.Seminar, ("ask", "rate"), ("min-picks", "1"), ("unranked", "avoid"));
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));

        await ada.Press("Rank topics", menu);
        await ada.Pick("Feedback");
        await ada.Press("Next: fine");
        await ada.Pick("Transfer", "Forgetting");
        await ada.Press("Done").Says("love it\nFeedback\nfine\nForgetting\nTransfer");
        await ben.Press("Rank topics", menu);
        await ben.Pick("Feedback");

        await room.Teacher.Run("solve").Says("love it ", "fine ", "Ben (love it)", "Ada (fine)").Omits("1st", "2nd");
        var announcement = await room.Announce().Omits("1st", "2nd");
        await ada.Press("My result", announcement).Says("You marked it \"fine\"").Omits("1st", "2nd");
    }

    [Theory, OnEveryPlatform]
    public async Task Criteria_FromOpeningToTheAnnouncement_RankByWeightedScore(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(Scenes.Seminar, ("criteria", "useful for my work: 2, new to me: 1"), ("min-picks", "2"));
        var ada = await room.Join("Ada");

        await ada.Press("Rank topics", menu).Says("useful for my work");
        await ada.Pick("Feedback", "Transfer");
        await ada.Press("Next: new to me");
        await ada.Pick("Transfer", "Forgetting");

        await ada.Press("Done").Says("1st Transfer\n2nd Feedback\n3rd Forgetting");
        await room.Teacher.Run("set", ("ask", "rank")).Says("already answered");
        await room.Announce().Says("Transfer: @Ada");
    }

    [Theory, OnEveryPlatform]
    public async Task Vetoes_AreLimitedHonouredAndNamedWhenTheyClash(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.SeminarWithRequired, ("vetoes", "1"));
        var ada = await room.Student("Ada", "M1");

        await ada.Press("Veto a topic");
        Assert.False((await ada.Pick("Transfer").Says("Vetoes left: 0")).Offers("Feedback"));
        await room.Teacher.Run("solve").Says("cannot all be met", "Ada", "Transfer");
        await room.Student("Ben", "M2");

        await room.Announce().Says("Working memory: @Ada", "Transfer: @Ben");
    }
}
