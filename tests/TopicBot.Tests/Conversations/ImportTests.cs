using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class ImportTests
{
    [Theory, OnEveryPlatform]
    public async Task Import_MatchesWhoIsCertainAsksAboutTheRestAndAssignsThoseWithNoAccount(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Join("Ada Lovelace");
        await room.Join("Benny Okri");
        await room.Open(Scenes.Seminar);

        await room.Teacher.Run("import");
        await room.Teacher.Submit(
            ("file", Scenes.File("form.csv", ["Name;First choice", "Lovelace, Ada;feedback", "Ben Okri;M1", "Zoe Park;L3"])))
            .Says("Who is Ben Okri here?");
        await room.Teacher.Pick("Benny Okri")
            .Says("I read 3 students", "Not found in the chat, but they will get a topic (1)\nZoe Park");
        var preview = room.Teacher.Screen;
        await room.Teacher.Run("status").Says("Nobody has ranked");
        await room.Teacher.Press("Import", preview);

        await room.Announce().Says("Feedback: @Ada Lovelace", "Working memory: @Benny Okri", "Transfer: Zoe Park");
    }

    [Theory, OnEveryPlatform("Import, and keep chat rankings", "Working memory"), OnEveryPlatform(
        "Import, and replace 1 chat ranking", "Feedback")]
    public async Task Import_OverARankingMadeInChat_ReplacesItOnlyWhenTold(Platform platform, string answer, string first)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");

        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", "student,choice 1\nAda,L2")).Says("Ranked differently in chat (1)\nAda");
        await room.Teacher.Press(answer);

        await ada.Run("mine").Says($"1st {first}");
    }

    [Theory, OnEveryPlatform]
    public async Task Import_WithAnUnknownTopic_NamesTheRowAndTheNearestTitle(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Teacher.Run("import");

        await room.Teacher.Submit(("file", Scenes.File("form.csv", ["student,choice 1", "Ada,Transfer", "Ben,Fedback"])))
            .Says("row 3", "Fedback", "Feedback");
    }

    [Theory, OnEveryPlatform]
    public async Task New_WithThePapersOutline_TakesItsStudentsInAndGivesThePapersAnswer(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var outline = await File.ReadAllTextAsync(Path.Combine(Needs.Repository, "config", "examples", "paper.txt"));

        await room.Teacher.Draft(outline, ("max-per-theme", "2"));
        await room.Teacher.Press("Review the rankings");
        await room.Teacher.Press("Import");

        await room.Teacher.Press("Solve").Says("Mat06: Jim (1st choice)", "Hwa03: Mary (2nd choice)", "Fra00: Jane (1st choice)");
    }
}
