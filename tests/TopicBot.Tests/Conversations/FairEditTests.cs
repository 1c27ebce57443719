using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Nobody is worse off for ranking honestly, or for what the instructor changes afterwards.</summary>
public sealed class FairEditTests
{
    private const string Senses = "Perception\nAttention\nWorking memory\nLanguage";

    [Fact]
    public async Task NewRound_DoesNotPushOutWhoeverRankedMore()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("min-picks", "2"));
        await room.Student("Ada", "M1 L1");
        await room.Student("Ben", "M1 M2 M3");
        await room.Student("Cleo", "M2 L1");
        await room.Student("Dev", "L1 L2");
        await room.Student("Eve", "L2 L3");

        await room.Teacher.Run("solve").Says("Ben (1st choice)");

        await room.Teacher.Run("set", ("unranked", "avoid"));
        await room.Teacher.Run("solve").Says("Ben (3rd choice)");
    }

    [Fact]
    public async Task Withdraw_AfterRankingClosed_LeavesTheOtherPicksProtected()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("min-picks", "2"), ("objective", "firsts"));
        await room.Student("Ada", "L3 M1");
        await room.Student("Ben", "M1 M2");
        await room.Student("Cleo", "M2 M3");
        await room.Teacher.Run("close");

        await EditAsync(room, Scenes.Seminar.Replace("\nL3,Transfer,Learning", "", StringComparison.Ordinal));
        await room.Teacher.Press("Save the changes").Omits("Too few picks");

        // Unprotected, Ada would give way to two first choices.
        await room.Teacher.Run("solve").Says("Working memory: Ada", "False memories: Ben", "Forgetting: Cleo");
    }

    [Fact]
    public async Task AddATopicOrAskForMore_AsksNoMoreOfThoseWhoHadFinished()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Senses);
        var ada = await room.Student("Ada", "Perception, Attention, Working memory, Language");
        var ben = await room.Student("Ben", "Perception, Attention, Language");

        await EditAsync(room, Senses + "\nEmotion\nSleep");
        await room.Teacher.Press("Save the changes");
        await room.Teacher.Run("set", ("min-picks", "6"));

        await ada.Run("mine").Says("That is enough");
        await ben.Run("mine").Says("Pick 3 more");
        Assert.Single(await room.Told(ada, "Now on the menu of Seminar: Emotion and Sleep."));
    }

    [Theory]
    [InlineData("Perception", "Visual perception")]
    [InlineData("Working memory", "Working memory in children")]
    [InlineData("Attention", "Atention")]
    public async Task Rename_ThatIsPlain_KeepsRankingsAndCanBeUndone(string old, string renamed)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Senses);
        var ada = await room.Student("Ada", old);

        await EditAsync(room, Senses.Replace(old, renamed, StringComparison.Ordinal)).Says($"{old} becomes {renamed}")
            .Omits("Taken off");
        await room.Teacher.Press("Save the changes");
        await ada.Run("mine").Says($"1st {renamed}");

        // The next edit starts from the form's own text, and must find nothing changed.
        var form = await room.Teacher.Run("edit");
        await room.Teacher.Submit(("topics", form.Fields["topics"])).Says("No topic is added, changed or taken off.");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");
        await ada.Run("mine").Says($"1st {old}");
    }

    [Theory, OnEveryPlatform]
    public async Task Rename_ThatIsUnsure_IsAskedAndFollowsTheAnswer(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Senses);
        var ada = await room.Student("Ada", "Perception, Working memory, Language");

        await EditAsync(room, "Seeing\nAttention\nMemory for faces\nLanguage and thought")
            .Says("Is Memory for faces the new name of Working memory?");
        await room.Teacher.Press("No, a different topic").Says("Is Seeing the new name of Perception?");
        await room.Teacher.Press("Yes, it is renamed").Says("Perception becomes Seeing", "Language becomes Language and thought");
        await room.Teacher.Pick("Language").Says("Taken off\nWorking memory\nLanguage");
        await room.Teacher.Press("Save the changes");

        await ada.Run("mine").Says("1st Seeing").Omits("2nd");
    }

    [Fact]
    public async Task Edit_ThatGivesNewCodesOrPutsBackARenamedTopic_KeepsRankings()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1 L1");
        await EditAsync(room, Scenes.Seminar.Replace("L1,Spaced practice,Learning\n", "", StringComparison.Ordinal));
        await room.Teacher.Press("Save the changes");

        await EditAsync(room, "Working memory\nSpaced practice\nFeedback");
        await room.Teacher.Press("Save the changes");

        await ada.Run("mine").Says("1st Working memory\n2nd Spaced practice");
    }

    [Fact]
    public async Task Forget_AndRankAgain_ShedsNoForbidOrRemovalAndTheInstructorHears()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var (ada, ben) = (await room.Student("Ada", "M1 M2"), await room.Student("Ben", "L1"));
        await room.Teacher.Run("rule", ("kind", "forbid"), ("student", ada), ("topic", "M1"));
        await room.Teacher.Run("roster", ("remove", ben));

        foreach (var student in new[] { ada, ben })
        {
            await student.Run("forget").Says("that stays, without your name");
            await student.Press("Erase my data");
            await room.Settle();
        }

        Assert.Equal(2, (await room.Told(room.Teacher, "has erased their data")).Count);
        await room.Teacher.Run("rule").Says("a former student must not get Working memory").Omits("Ada");
        await ada.Run("rank", ("topics", "M1 M2")).Says("Saved.");
        await ben.Run("rank", ("topics", "L1")).Says("took you off");
        await room.Teacher.Run("solve").Says("False memories: Ada").Omits("Ben");
    }

    [Theory, OnEveryPlatform]
    public async Task Import_OfARulesFile_ReadsRulesAndLeavesRankingsAlone(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M2 M3");
        await room.Student("Ben", "L1 L2");

        await room.Teacher.Run("import");
        await room.Teacher.Submit(("file", Scenes.File("rules.csv", ["rule,student,topic", "forbid,Ada,M2", "pin,Ben,Transfer"])))
            .Says("I read 2 rules", "Ada must not get False memories", "Ben must get Transfer");
        await room.Teacher.Press("Add the rules").Says("Added 2 rules");

        await ada.Run("mine").Says("1st False memories\n2nd Forgetting");
        await room.Teacher.Run("solve").Says("Forgetting: Ada", "Transfer: Ben");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Says("Undone: Imported 2 rules");
        await room.Teacher.Run("rule").Says("There are none.");
    }

    private static async Task<View> EditAsync(Classroom room, string topics)
    {
        await room.Teacher.Run("edit");
        return await room.Teacher.Submit(("topics", topics));
    }
}
