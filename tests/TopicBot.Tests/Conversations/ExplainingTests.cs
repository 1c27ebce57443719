using NodaTime;
using TopicBot.Rounds.Queries;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class ExplainingTests
{
    [Theory, OnEveryPlatform]
    public async Task New_WithRulesThatClash_SaysSoAtOnceAndOffersTheCure(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Run("new");

        var draft = await room.Teacher.Submit(
            ("topics", "title,theme,required\nRecall,Memory,yes\nPriming,Memory,yes\nAmnesia,Memory,yes\nFeedback,Learning,"),
            ("max-per-theme", "2")).Says("cannot all be met", "Memory", "Recall", "Priming", "Amnesia");

        await room.Teacher.Use(draft.Buttons[0], draft).Says("Done:").Omits("cannot all be met");
    }

    [Theory, OnEveryPlatform]
    public async Task Class_ThatOutgrowsTheSeats_IsReportedOnceAndBeforeTheDeadline(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open("Feedback\nTransfer");
        await room.Student("Ada", "Feedback");
        await room.Student("Ben", "Feedback");
        Assert.Empty(await room.DirectMessages(room.Teacher));

        await room.Student("Cleo", "Transfer");
        await room.Settle();
        await room.Student("Dev", "Transfer");

        var notice = Assert.Single(await room.DirectMessages(room.Teacher)).Says("cannot all be met");
        var status = await room.Teacher.Press("See how to fix it", notice);
        await room.Teacher.Use(status.Buttons[0], status).Omits("cannot all be met");
        await room.Announce().Says("@Ada", "@Ben", "@Cleo", "@Dev");
    }

    [Theory, OnEveryPlatform]
    public async Task MyResult_ForASecondChoice_SaysWhyAndNamesNoClassmate(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("min-picks", "2"));
        Actor[] rivals = [await room.Student("Ada", "M1 M2"), await room.Student("Ben", "M1 M3")];
        var announcement = await room.Announce().Omits("2nd choice");

        var results = await Task.WhenAll(rivals.Select(rival => Reasons(rival, announcement)));

        Assert.Single(results, result => result.Has("your 2nd choice"))
            .Says("Working memory (1st choice)", "lot").Omits("Ada", "Ben");
    }

    [Theory, OnEveryPlatform]
    public async Task Preview_ComparesObjectivesAndCostsOfRules_AndLookingChangesNothing(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.SeminarWithRequired, ("min-picks", "3"));
        await room.Student("Ada", "M1 M2 L3");
        await room.Student("Ben", "M2 L3 L1");
        await room.Student("Cleo", "M3 M1 L2 L1 L3");

        var preview = await room.Teacher.Run("solve").Says("all agree: 2 first choices", "Requiring Transfer (L3) costs 1 rank");

        Assert.Equal(preview.Text, (await room.Teacher.Run("solve")).Text);
        await room.Teacher.Run("status").Says("Open.");
    }

    [Theory, OnEveryPlatform]
    public async Task Preview_WhereAnotherObjectiveDiffers_OffersToTakeIt(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open("A\nB\nC\nD", ("min-picks", "1"), ("unranked", "avoid"));
        await room.Student("Ada", "A B");
        await room.Student("Ben", "B C");
        await room.Student("Cleo", "C D");
        await room.Student("Dev", "A B D");

        await room.Teacher.Run("solve").Says("(sum), in use: 3 first choices", "(fairest): 1 first choice, mean 1.75, worst 2nd");

        await room.Teacher.Press("Use fairest").Says("(fairest), in use").Omits("3rd choice");
    }

    [Theory, OnEveryPlatform]
    public async Task Pin_SurvivesResolvingLeavesTheMenuAndIsOwnedUpToButNotRevealed(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("min-picks", "2"));
        var (ada, ben) = (await room.Student("Ada", "M1 M2"), await room.Student("Ben", "L1 L2"));

        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ben), ("topic", "M1")).Says("Ben must get Working memory");
        await room.Restart();

        await ada.Run("list").Omits("Working memory");
        var announcement = await room.Announce().Says("Working memory: @Ben", "The instructor placed some students");
        await Reasons(ada, announcement).Says("Working memory (1st choice)").Omits("Ben", "pin");
        await room.Teacher.Run("history").Says("Added a rule (must get Working memory): Ben", "by Dr. Rivera");
    }

    [Theory, OnEveryPlatform]
    public async Task Rules_FromTheForm_KeepStudentsTogetherAndCanBeRemoved(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open("title,seats\nFeedback,2\nTransfer,2", ("min-picks", "1"), ("unranked", "avoid"));
        Actor[] pair = [await room.Student("Ada", "Feedback"), await room.Student("Ben", "Transfer, Feedback")];

        await room.Teacher.Run("rule");
        await room.Teacher.Press("Add a rule");
        await room.Teacher.Submit(("kind", "together"), ("students", pair));

        await room.Teacher.Run("solve").Says("Feedback: Ada (1st choice), Ben (2nd choice)");
        await room.Teacher.Run("rule");
        await room.Teacher.Pick("Ada and Ben must get the same topic").Says("There are none");
        await room.Teacher.Run("solve").Says("Transfer: Ben (1st choice)");
    }

    [Fact]
    public async Task Preview_WhereObjectivesGiveTheSame_ShowsAndOffersThatResultOnce()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("A\nB\nC\nD", ("min-picks", "1"), ("unranked", "avoid"));
        await room.Student("Ada", "A B");
        await room.Student("Ben", "B C");
        await room.Student("Cleo", "C D");
        await room.Student("Dev", "A B D");

        var preview = await room.Teacher.Run("solve").Says("the same with squared and firsts").Omits("(squared)", "(firsts)");
        Assert.Equal(["Use fairest"], OtherObjectives(preview));
        Assert.Equal(["Use sum"], OtherObjectives(await room.Teacher.Press("Use fairest")));

        static IEnumerable<string> OtherObjectives(View view) =>
            view.Buttons.Select(button => button.Label).Where(label => label.StartsWith("Use ", StringComparison.Ordinal));
    }

    [Fact]
    public async Task MyResult_OfWhoeverCoversARequiredTopic_NamesIt()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.SeminarWithRequired, ("min-picks", "3"));
        var ada = await room.Student("Ada", "M1 L3 L1");
        await room.Student("Ben", "M2 M3 L3");

        await Reasons(ada, await room.Announce())
            .Says("Your topic is Transfer", "Working memory (1st choice)", "The rule behind this: Transfer (L3) is required.");
    }

    [Fact]
    public async Task MyResult_WhereWeightsDecided_SaysSo()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("title,weight\nRecall,1\nPriming,6\nAmnesia,3\nFeedback,1", ("min-picks", "3"));
        var ada = await room.Student("Ada", "Recall, Priming, Feedback");
        await room.Student("Ben", "Recall, Feedback, Amnesia");

        await Reasons(ada, await room.Announce()).Says("gave some topics more weight").Omits("others would have lost");
    }

    [Theory]
    [InlineData(0, "worse for the class as a whole", "would have lost")]
    [InlineData(3, "You would have gained 1 rank, but others would have lost 2 in all.", "as a whole")]
    public async Task MyResult_CountsWhatOthersWouldLose_OnlyWhereTheyAreEnoughToHideIn(int more, string said, string unsaid)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Numbered(8, perTheme: 8), ("min-picks", "3"));
        var ada = await room.Student("Ada", "T1 T2 T3");
        await room.Student("Ben", "T1 T4 T3");
        await room.Student("Cleo", "T4 T1 T2");
        for (var number = 0; number < more; number++)
        {
            await room.Student($"S{number}", $"T{number + 5}");
        }

        await Reasons(ada, await room.Announce()).Says(said).Omits(unsaid);
    }

    [Fact]
    public async Task PinnedStudents_AreNotSaidToTakeWhatIsLeft_AndNoOtherRuleIsBlamed()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.SeminarWithRequired, ("min-picks", "2"));
        var (ada, ben) = (await room.Student("Ada", "M1 L3"), await room.Join("Ben"));
        await room.Enrol(ada, ben);
        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ada), ("topic", "L3"));
        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ben), ("topic", "L1"));

        await room.Teacher.Run("solve").Says("Never ranked, and placed by your rules").Omits("what is left");
        await Reasons(ada, await room.Announce())
            .Says("No assignment within the course's rules").Omits("required", "lot", "lost");
    }

    [Theory]
    [InlineData("together")]
    [InlineData("apart")]
    public async Task Announcement_WithOnlyTogetherOrApartRules_DoesNotSayThatStudentsWerePlaced(string kind)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("title,seats\nFeedback,2\nTransfer,2", ("min-picks", "1"));
        var ada = await room.Student("Ada", "Feedback");
        var ben = await room.Student("Ben", kind == "apart" ? "Feedback" : "Transfer");
        await room.Teacher.Run("rule", ("kind", kind), ("student", ada), ("other", ben));

        await room.Announce().Says("No better assignment exists under the course's rules.").Omits("placed");
    }

    [Fact]
    public async Task MyResult_OfALateJoiner_SaysWhichTalkWasGivenAndWhichWouldHaveMovedSomeone()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1 L3");
        await room.Student("Ben", "M2 L3");
        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(("dates", "30 March 2027"), ("meets", "Tue 14:00-15:30"), ("per-class", "1"));
        await room.Announce();
        await room.Wait(Duration.FromDays(10));
        var late = await room.Student("Cleo", "M1 M2 M3");
        await room.Teacher.Run("solve");
        await room.Teacher.Press("Apply the repair");

        await Reasons(late, await room.Announcement()).Says(
            "Working memory (1st choice): That talk has been given already.",
            "False memories (2nd choice): Giving it to you would have changed the topic of 1 more student.");
    }

    [Fact]
    public async Task Draft_WithARequiredTheme_SaysSoOnce()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);

        await room.Teacher.Draft("title,theme,theme required\nRecall,Memory,yes\nPriming,Memory,\nFeedback,Learning,")
            .Says("1 theme must be covered: Memory").Omits("in a required theme");
    }

    // On a busy machine the reasons may take longer than the first answer waits for them.
    private static async Task<View> Reasons(Actor student, View announcement)
    {
        await student.Press("My result", announcement);
        while (student.Screen.Offers("Why not a better choice?"))
        {
            await student.Press("Why not a better choice?");
        }

        return student.Screen;
    }
}
