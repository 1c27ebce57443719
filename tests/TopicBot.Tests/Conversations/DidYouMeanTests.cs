using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class DidYouMeanTests
{
    [Theory, OnEveryPlatform]
    public async Task Ranking_WithSlipsInAForm_IsSavedByYes(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Join("Ada");
        await ada.Run("rank", ("topics", "M1, Fedback"));
        await ada.Press("Fix it");

        await ada.Submit(("topics", "Transfer, Fedback = Workng memory, M2")).Says("Did you mean \"Feedback\"");

        await ada.Press("Yes").Says("Saved.", "1st Transfer", "2nd Feedback", "2nd Working memory", "3rd False memories");
    }

    [Theory, OnEveryPlatform]
    public async Task Rule_WithAMisspeltTopic_IsSavedByYesWithItsStudent(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");

        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ada), ("topic", "Fedback")).Says("Did you mean");
        await room.Restart();

        await room.Teacher.Press("Yes").Says("The rule is saved", "Ada", "Feedback");
    }

    [Fact]
    public async Task Rule_WithAMisspeltKindAndTopic_IsSavedByTwoYeses()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");

        var question = await room.Type(room.Teacher, "rule forbd", ada, "Fedback").Says("Did you mean \"forbid\"");
        await room.Teacher.Press("Yes", question).Says("Did you mean \"Feedback\"");

        await room.Teacher.Press("Yes").Says("The rule is saved", "Ada", "Feedback");
    }

    [Fact]
    public async Task Forget_AfterAMistypedCommand_ErasesWhatWasKeptOfIt()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        var question = await room.Type(ada, "rnak M2");

        await ada.Run("forget");
        await ada.Press("Erase my data");

        await ada.Press("Yes", question).Omits("Saved.");
    }

    [Fact]
    public async Task Yes_LeftOverFromAnEarlierTry_DoesNotSendTheLaterOne()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var (ada, ben) = (await room.Student("Ada", "M1"), await room.Student("Ben", "M2"));
        var earlier = await room.Teacher.Run("rule", ("kind", "pin"), ("student", ada), ("topic", "Fedback"));
        await room.Teacher.Run("rule", ("kind", "forbid"), ("student", ben), ("topic", "Fedback"));

        await room.Teacher.Press("Yes", earlier);

        await room.Teacher.Run("rule").Says("There are none");
    }

    [Theory]
    [InlineData("sett min-picks:3", "Picks to ask for: 3")]
    [InlineData("set min-pick:3", "Picks to ask for: 3")]
    [InlineData("set deadline:Friday 5pm timezone:Berlin", "2027-03-26T16:00:00Z")]
    [InlineData("set objective:fairst", "Best for the worst off")]
    [InlineData("set fairest", "Best for the worst off")]
    [InlineData("set unranked:tpo", "(top)")]
    [InlineData("set time-zone:Bostn min-picks:3", "Time zone: America/New_York. Picks to ask for: 3")]
    [InlineData("set min-picks:3 round:Semnar", "Picks to ask for: 3")]
    public async Task Command_WithASlip_IsCarriedOutByYes(string typed, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar);

        var question = await room.Type(room.Teacher, typed).Says("Did you mean");

        await room.Teacher.Press("Yes", question).Says("Saved.", expected);
    }

    [Fact]
    public async Task Command_MistypedOnSlack_KeepsItsMentionAndTheFormRejectedBefore()
    {
        await using var room = await Classroom.StartAsync(Platform.Slack);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        var refusal = await room.Teacher.Run("set", ("min-picks", "many"));

        await room.Teacher.Run("rulle", ("kind", "forbid"), ("student", ada), ("topic", "Feedback"));

        await room.Teacher.Press("Yes").Says("The rule is saved", "Ada", "Feedback");
        Assert.Equal("many", (await room.Teacher.Press("Fix it", refusal)).Fields["min-picks"]);
    }

    [Fact]
    public async Task Yes_ForAnInstructorsCommand_GivesAStudentNoRights()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        var teachers = await room.Type(room.Teacher, "clsoe");

        await ada.Press("Yes", teachers);
        await ada.Press("Yes", await room.Type(ada, "clsoe")).Says("Only an instructor");

        await ada.Run("rank", ("topics", "M2")).Says("Saved.");
    }

    [Fact]
    public async Task Round_ThatNothingIsNear_IsChosenAmongThoseTheSenderMaySee()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("title", "Spring"));
        await room.Teacher.Draft(Scenes.Seminar, ("title", "Secret"));
        var ada = await room.Join("Ada");

        var question = await ada.Run("rank", ("topics", "M1"), ("round", "Secrt")).Omits("Secret");

        Assert.Equal(["Spring"], question.Buttons.Select(button => button.Label));
        await ada.Press("Spring").Says("Saved.", "Working memory");
        await room.Teacher.Run("new", ("from", "Sprnig"));
        Assert.Equal("Spring", (await room.Teacher.Press("Yes")).Fields["title"]);
    }

    [Fact]
    public async Task Swap_ToAMisspeltTopic_IsMadeByYes()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("swaps", "free"));
        var ada = await room.Student("Ada", "M1");
        await room.Announce();

        await ada.Run("swap", ("to", "Fedback")).Says("Did you mean \"Feedback\"");
        await ada.Press("Yes");

        await room.Announcement().Says("Feedback").Omits("Working memory");
    }

    [Fact]
    public async Task FixedDate_OfAMisspeltTopic_IsSavedByYes()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("schedule");

        await room.Teacher.Submit(("dates", "30 Mar"), ("fixed", "Fedback: 6 Apr")).Says("Did you mean \"Feedback\"");

        await room.Teacher.Press("Yes").Says("L2: Tue 6 Apr 2027");
    }

    [Theory]
    [InlineData("Wei Chen", "Wei Chen (s2)", "Wei Chen (s2)")]
    [InlineData("Ada", "Ada Byron", "Ada Byron")]
    [InlineData("Ada Lovlace", "Yes", "Ada Lovelace")]
    public async Task Student_WhoseTypedNameIsInDoubt_IsChosenByAButton(string typed, string answer, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        string[] rows = ["id,name,choice 1", "s1,Wei Chen,M1", "s2,Wei Chen,M2", "s3,Ada Lovelace,M3", "s4,Ada Byron,L1"];
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("file", Scenes.File("rankings.csv", rows)));
        await room.Teacher.Use(room.Teacher.Screen.Buttons[0], room.Teacher.Screen);
        await room.Teacher.Run("rule");
        await room.Teacher.Press("Add a rule");

        await room.Teacher.Submit(("kind", "pin"), ("names", typed), ("topic", "Feedback")).Says("Nothing has changed");

        await room.Teacher.Press(answer).Says("The rule is saved", expected);
    }
}
