using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class RankingTests
{
    [Theory, OnEveryPlatform]
    public async Task Ranking_WithUndoMoveAndClear_KeepsExactlyWhatIsShown(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1 M2 L1");

        await ada.Press("Undo").Omits("Spaced practice");
        await ada.Pick("Transfer");
        await ada.Press("Move");
        await ada.Pick("Transfer");
        await ada.Pick("1st place").Says("1st Transfer\n2nd Working memory\n3rd False memories");
        await room.Restart();
        await ada.Press("Clear");
        await ada.Press("Yes, clear them").Omits("1st Transfer");
        await ada.Pick("Feedback").Says("1st Feedback", "Pick 4 more");
    }

    [Theory, OnEveryPlatform]
    public async Task Rank_TypedAgain_ReplacesTheWholeRanking(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1 M2");

        await ada.Run("rank", ("topics", "M3 M2=L1"));

        await ada.Run("mine").Says("1st Forgetting\n2nd False memories\n2nd Spaced practice").Omits("Working memory");
    }

    [Theory, OnEveryPlatform]
    public async Task Rank_WithATypo_SuggestsTheTopicAndChangesNothing(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");

        var refusal = await ada.Run("rank", ("topics", "Transfer, Fedback")).Says("Fedback", "Did you mean", "Feedback");

        await ada.Run("mine").Says("1st Working memory").Omits("Transfer");
        Assert.Equal("Transfer, Fedback", (await ada.Press("Fix it", refusal)).Fields["topics"]);
        await ada.Submit(("topics", "Transfer\nFeedback")).Says("1st Transfer\n2nd Feedback");
    }

    [Theory, OnEveryPlatform]
    public async Task TopFiveOfSixty_TakeSixInteractions(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(Scenes.Numbered(60, perTheme: 6));
        var ada = await room.Join("Ada");

        await ada.Press("Rank topics", menu);
        foreach (var number in new[] { 60, 1, 26, 25, 51 })
        {
            await ada.Pick($"Topic {number}");
        }

        ada.Screen.Says("1st Topic 60\n2nd Topic 1\n3rd Topic 26\n4th Topic 25\n5th Topic 51", "That is enough");
    }

    [Theory, OnEveryPlatform(26, 26), OnEveryPlatform(100, 10), OnEveryPlatform(101, 101), OnEveryPlatform(600, 20)]
    public async Task LongMenu_CanBeBrowsedAndRanked(Platform platform, int topics, int perTheme)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(Scenes.Numbered(topics, perTheme));
        var ada = await room.Join("Ada");

        await ada.Run("list");
        var listed = (await ada.ReadOn()).Split('\n');
        await ada.Press("Rank topics", menu);
        await ada.PickAnywhere($"Topic {topics}");
        await ada.PickAnywhere("Topic 1");

        Assert.All(Enumerable.Range(1, topics), number => Assert.Contains($"T{number} · Topic {number}", listed));
        ada.Screen.Says($"1st Topic {topics}\n2nd Topic 1\n");
    }

    [Theory, OnEveryPlatform]
    public async Task LongMenu_CanBeSearched(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Numbered(600, perTheme: 600));
        var ada = await room.Join("Ada");

        await ada.Run("rank");
        await ada.Press("Find a topic");
        await ada.Submit(("words", "437"));

        await ada.Pick("Topic 437").Says("1st Topic 437");
    }

    [Theory, OnEveryPlatform]
    public async Task Edit_ThatTakesATopicOff_KeepsRankingsAndTellsThoseWhoRankedIt(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var (ada, ben) = (await room.Student("Ada", "M1 L3 M2"), await room.Student("Ben", "L3"));

        var form = await room.Teacher.Run("edit");
        var kept = form.Fields["topics"].Split('\n').Where(line => !line.Contains("Transfer", StringComparison.Ordinal));
        await room.Teacher.Submit(("topics", string.Join('\n', kept))).Says("Taken off\nTransfer", "2 students lose a topic");
        await room.Teacher.Press("Save the changes");

        Assert.Single(await room.Notifications(ada)).Says("Taken off the menu", "Transfer");
        Assert.Single(await room.Notifications(ben));
        await ada.Run("mine").Says("1st Working memory\n2nd False memories");
        await room.Teacher.Run("solve").Says("Every topic they ranked was withdrawn (1)\nBen").Omits("Never ranked");
    }
}
