using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class UndoTests
{
    [Theory, OnEveryPlatform]
    public async Task Undo_OfAddingAnImportedStudentsAccount_KeepsThemInTheResult(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await Import(room, "Zoe Park,L3");
        await room.Announce().Says("Transfer: Zoe Park");
        await room.Teacher.Run("roster", ("add", await room.Join("Zoe Park")));
        await room.Announcement().Says("Transfer: @Zoe Park", "No better assignment");

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Says("Undone: Added to the class", "1 student has a topic");

        await room.Announcement().Says("Transfer: Zoe Park", "No better assignment");
    }

    [Theory, OnEveryPlatform]
    public async Task Undo_AgainAndAgain_GoesBackThroughASwapTheAnnouncementAndAnImport(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("swaps", "free"));
        var ada = await room.Student("Ada", "M1");
        await Import(room, "Ada,M2\nZoe Park,L3", "Import, and replace 1 chat ranking");
        await room.Announce();
        await ada.Run("swap", ("to", "Feedback"));
        await room.Restart();

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Says("Undone: Moved to Feedback");
        await room.Announcement().Says("False memories: @Ada", "No better assignment");

        await room.Teacher.Run("history").Says("Next to undo: Announced the result");
        await room.Teacher.Press("Undo one more").Says("Undone: Announced the result", "Zoe Park");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo one more").Says("Undone: Imported 2 students").Omits("Zoe Park");

        await ada.Run("mine").Says("1st Working memory");
        Assert.False((await room.Teacher.Run("history")).Offers("Undo one more"));
    }

    [Fact]
    public async Task Undo_OfACureThatLiftedAVeto_RestoresTheVeto()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("vetoes", "1"));
        var ada = await room.Student("Ada", "M1");
        await ada.Press("Veto a topic");
        await ada.Pick("Transfer");
        await room.Announce();
        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ada), ("topic", "Transfer")).Says("cannot all be met");
        await room.Teacher.Press("Lift Ada's veto of Transfer").Says("Done:");

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");

        await room.Teacher.Run("rule").Says("Ada vetoed Transfer");
    }

    [Fact]
    public async Task Undo_OfARosterFromAFile_LetsAnyoneRankAgain()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", "student\nZoe Park\nYuri Sato"));
        await room.Teacher.Press("Import");
        var ada = await room.Join("Ada");
        await ada.Run("rank").Says("not on the roster");

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Omits("Zoe Park");

        await ada.Run("rank", ("topics", "M1")).Says("Saved.");
    }

    private static async Task Import(Classroom room, string rows, string button = "Import")
    {
        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", $"student,choice 1\n{rows}"));
        await room.Teacher.Press(button).Says("Imported");
    }
}
