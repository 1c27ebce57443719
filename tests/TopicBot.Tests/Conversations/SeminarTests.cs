using System.Text;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Testing.Chat;
using TopicBot.Tests.CommandLine;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>A reading seminar with roles and dates, from the syllabus to the middle of the semester.</summary>
public sealed class SeminarTests
{
    [Theory, OnEveryPlatform]
    public async Task Seminar_FromAPastedSyllabus_RunsThroughWeekTwoADropAndASwap(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var teacher = room.Teacher;
        await teacher.Draft(SeminarScenes.Syllabus, ("time-zone", "UTC"), ("swaps", "free"));
        await teacher.Press("Change how it works");
        var form = await teacher.Press("Presenters and discussants");
        Assert.Equal("presenter 1, discussant 2", form.Fields["roles"]);
        await teacher.Submit().Says("8 topics on 4 days", "Each student is presenter once and discussant twice.");
        await teacher.Press("Post the menu");
        var menu = (await room.Post("You will present once and discuss twice.")).Says("Tue 6 Apr 2027", "Pick at least 7");

        var readers = await room.Readers();
        var (ada, ben, cleo, dev) = (readers[0], readers[1], readers[2], readers[3]);
        var eli = await room.Join("Eli");
        await eli.Press("Rank topics", menu);
        await eli.Press("Days I am away");
        await eli.Pick(eli.Screen.Pickers[0].Choices[0].Label).Says("Days left: 1.", "Tue 30 Mar");
        await eli.Run("rank", ("topics", "Anchoring")).Says("when you are away");
        await eli.Run("rank", ("topics", "Habits, Gist, Framing, Encoding, Decay, Chunking")).Says("That is enough");
        await room.AnnounceProgramme().Says(
            "Anchoring: presenter @Ada · discussants @Cleo, @Dev",
            "Chunking: presenter @Ben · discussants @Ada, @Dev, @Eli",
            "No better assignment exists");

        await ben.Run("mine").Says("Tue 6 Apr 2027 · presenter", "Tue 13 Apr 2027 · discussant", "With presenter Cleo");
        var calendar = Encoding.UTF8.GetString(Assert.Single((await ben.Press("Add to my calendar")).Files).Content);
        Assert.Equal(
            ["20270406", "20270413", "20270420"], Regex.Matches(calendar, @"(?<=DTSTART.*:)\d{8}").Select(day => day.Value));

        await room.Restart();
        await room.Wait(Duration.FromDays(8) + Duration.FromHours(1));
        await room.Wait(Duration.FromDays(6));
        Assert.Equal(2, (await room.Notifications(ben)).Count(notice => Reminds(notice, "presenter", "Chunking")));
        Assert.Equal(2, (await room.Notifications(eli)).Count(notice => Reminds(notice, "discussant", "Chunking")));
        Assert.DoesNotContain(await room.Notifications(cleo), notice => Reminds(notice, "discussant", "Chunking"));

        await teacher.Run("roster", ("remove", cleo)).Says("Encoding has 3 as discussant, but nobody as presenter.");
        await teacher.Press("Preview a repair").Says("1 place changes", "Dev gets Encoding (Tue 13 Apr) as presenter");
        await teacher.Press("Apply the repair");
        await room.Programme()
            .Says("Anchoring: presenter @Ada · discussants @Cleo, @Dev", "Encoding: presenter @Dev")
            .Omits("Gist");

        await dev.Run("swap", ("to", "Habits")).Says("Which of your places");
        await dev.Pick(dev.Screen.Pickers[0].Choices.Single(choice => choice.Label.Contains("Chunking")).Label);
        await room.Programme().Says("Chunking: presenter @Ben · discussants @Ada, @Eli", "discussants @Ben, @Dev");
        await teacher.Run("history");
        await teacher.Press("Undo the last change");
        await room.Programme().Says("Chunking: presenter @Ben · discussants @Ada, @Dev, @Eli");
    }

    [Theory, OnEveryPlatform]
    public async Task TwoEach_WithTooWideAGap_IsCuredAndThenTradedPlaceByPlace(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var teacher = room.Teacher;
        await teacher.Draft(SeminarScenes.Syllabus, ("time-zone", "UTC"), ("swaps", "free"));
        await teacher.Press("Change how it works");
        await teacher.Press("Several topics each");
        await teacher.Submit(("gap", "60")).Says("With a gap of 60 days, nobody can have 2 topics: lower it to 21.");
        await teacher.Press("Post the menu");
        var readers = await room.Readers();
        var (ada, ben, cleo, dev) = (readers[0], readers[1], readers[2], readers[3]);

        await teacher.Run("status").Says("lower it to 14.");
        await teacher.Press("Lower the gap to 14 days").Omits("cannot all be met");
        await room.AnnounceProgramme().Says("Biases: @Ada", "Encoding: @Ada", "Anchoring: @Cleo", "Framing: @Cleo");

        await ada.Run("swap", ("with", ben)).Says("less than 14 days", "Nothing has changed.");
        await ada.Run("swap", ("with", cleo)).Says("1. Give Biases (Tue 30 Mar), and get Anchoring (Tue 30 Mar)");
        await ada.Pick(ada.Screen.Pickers[0].Choices[0].Label).Says("Offered.");
        await cleo.Run("swap");
        await cleo.Press("Accept");
        await room.Programme().Says("Anchoring: @Ada", "Encoding: @Ada", "Biases: @Cleo", "Framing: @Cleo");

        await dev.Run("forget");
        await dev.Press("Erase my data");
        await room.Programme().Says("@Ben").Omits("Dev");
    }

    [Fact]
    public async Task Draft_WithARoster_DoesTheArithmetic()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(SeminarScenes.Syllabus, ("topics-each", "2"));

        await room.Enrol(await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"));

        await room.Teacher.Run("status").Says("3 students × 2 is 6 places; 8 topics offer 8.");
    }

    [Fact]
    public async Task Draft_WithEveryPaperRequired_LetsOnlyAsManyTakeTwoAsAreNeeded()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft("*Anchoring\n*Biases\n*Chunking\n*Decay").Says("With fewer, some have to take two.");

        await room.Teacher.Press("Let some take two").Says("Nobody gets more than the rules need.");
        await room.Teacher.Press("Post the menu");
        await room.Students("Anchoring, Biases, Chunking, Decay", "Ada", "Ben", "Cleo");

        await room.Teacher.Run("solve", ("announce", true)).Says("3 students have 4 places in all.");
    }

    [Theory, OnEveryPlatform]
    public async Task Draft_WithDatesThatReadTwoWays_AsksWhich(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Run("new");

        await room.Teacher.Submit(("title", "Seminar"), ("topics", "06/05:\n- Biases\n06/04:\n- Anchoring"));
        var draft = await room.Teacher.Press("Day first: Thu 6 May 2027");

        Assert.Matches("(?s)Tue 6 Apr 2027.*Anchoring.*Thu 6 May 2027.*Biases", draft.Text);
    }

    [Fact]
    public async Task Edit_ThatMovesADate_TellsAllWhoRanked()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenSeminar();
        var ada = await room.Student("Ada", "Anchoring, Biases");

        await room.Teacher.Run("edit");
        await room.Teacher.Submit(
            ("topics", SeminarScenes.Syllabus.Replace("Tue 20 Apr", "Tue 27 Apr").Replace("- Biases\n", "")));
        await room.Teacher.Use(room.Teacher.Screen.Buttons[0], room.Teacher.Screen);

        Assert.Single(await room.Told(ada, "have new dates")).Says("Biases");
    }

    [Theory, OnEveryPlatform]
    public async Task Pin_WithARole_HoldsInTheSolveAndInTheExportedWorkbook(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        using var folder = new ScratchFolder();
        var teacher = room.Teacher;
        await room.OpenSeminar(("roles", "presenter 1, discussant 1"), ("days-away", "1"), ("gap", "7"));
        var readers = await room.Readers();
        await readers[1].Press("Days I am away");
        await readers[1].Pick(readers[1].Screen.Pickers[0].Choices[1].Label).Says("Tue 6 Apr");
        (string, object)[] pin = [("kind", "pin"), ("student", readers[0]), ("topic", "Gist")];

        await teacher.Run("rule", [.. pin, ("role", "critic")]).Says("\"critic\" is not a role. Write presenter or discussant.");
        await teacher.Run("rule", [.. pin, ("role", "discussant")]).Says("Ada must get Gist as discussant");
        var programme = await room.AnnounceProgramme()
            .Says("Gist: presenter @Dev · discussant @Ada")
            .Omits("Chunking: presenter @Ben");
        await File.WriteAllBytesAsync(folder["course.xlsx"], Assert.Single((await teacher.Run("export")).Files).Content);
        var again = await Run.Of("solve", folder["course.xlsx"], "--format", "json");

        var places = again.Json["assignments"].AsArray();
        Assert.Equal(8, places.Count);
        Assert.All(
            places, place => Assert.Matches($"{place["title"]}:.*{place["role"]}s? [^·]*@{place["student"]}", programme.Text));
    }

    [Fact]
    public async Task Schedule_OfTopicsWithNoDates_KeepsTheGapOrSaysWhoseItCouldNot()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var teacher = room.Teacher;
        await room.Open("Anchoring\nBiases\nChunking\nDecay", ("time-zone", "UTC"), ("topics-each", "2"), ("gap", "14"));
        var ada = await room.Student("Ada", "Anchoring, Biases");
        await room.Student("Ben", "Chunking, Decay");
        await teacher.Run("solve", ("announce", true));

        await teacher.Run("schedule");
        await teacher.Submit(("dates", "6 April"), ("meets", "Tue"), ("per-class", "1")).Omits("could not suit");
        var days = Regex.Matches((await ada.Run("mine")).Text, @"Tue (\d+) Apr")
            .Select(day => int.Parse(day.Groups[1].Value, null));
        Assert.InRange(days.Max() - days.Min(), 14, 21);

        await teacher.Run("set", ("gap", "21"));
        await teacher.Run("schedule").Says("The schedule could not suit everyone", "Ada");
    }

    [Theory]
    [InlineData("roles", "presenter 3-2", "For \"presenter\", \"3-2\" has the larger number first. Write 2-3.")]
    [InlineData("topics-each", "21", "from 1 to 20 topics")]
    [InlineData("gap", "soon", "soon")]
    [InlineData("days-away", "21", "20")]
    public async Task Set_WithABadValue_SaysTheFixAndChangesNothing(string setting, string value, string fix)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(SeminarScenes.Syllabus);

        await room.Teacher.Run("set", (setting, value)).Says(fix, "Nothing has changed");
    }

    private static bool Reminds(View notice, string role, string title) =>
        notice.Has("Reminder") && notice.Has(role) && notice.Has(title);
}
