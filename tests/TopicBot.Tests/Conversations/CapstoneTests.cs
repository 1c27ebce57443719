using System.Text;
using NodaTime;
using TopicBot.Tests.CommandLine;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>A project course, from the first form to the last talk.</summary>
public sealed class CapstoneTests
{
    [Theory, OnEveryPlatform]
    public async Task Capstone_FromNewToADrop_KeepsTeamsTogetherAndEveryoneInformed(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var teacher = room.Teacher;
        await teacher.Draft(GroupScenes.Projects);
        await teacher.Press("Change how it works");
        await teacher.Press("Groups");
        await teacher.Submit(("group-size", "3 or 4")).Says("Draft", "Students work in groups of 3 or 4, and may team up.");
        await teacher.Press("Post the menu");
        var menu = await room.Post("You will work in a group of 3 or 4.");

        var ada = await room.Student("Ada", "Food");
        var (ben, cleo, dev) = (await room.Join("Ben"), await room.Join("Cleo"), await room.Join("Dev"));
        await ada.Press("Team up", menu);
        await ada.Press("Invite classmates");
        await ada.Submit(("with", new[] { ben, cleo, dev })).Says("Invited, with no answer yet: Ben, Cleo and Dev.");

        var (toBen, toCleo, toDev) = (await room.Invitation(ben), await room.Invitation(cleo), await room.Invitation(dev));
        toBen.Says("Ada invites you", "a team of 2 is filled up with others").Omits("Food bank");
        await room.Restart();
        await ben.Press("Join the team", toBen).Says("You are in a team with Ada.");
        await cleo.Press("No, thanks", toCleo).Says("You declined");
        await ada.Run("team");
        await ada.Pick("Dev").Says("taken back");
        await dev.Press("Join the team", toDev).Says("no longer open", "You are in no team");

        await ada.Run("rank");
        await ben.Run("rank").Says("1st Food bank", "You rank as a team with Ada.");
        await Task.WhenAll(ada.Pick("Bike map"), ben.Pick("Quiet rooms"));
        var (adaSees, benSees) = (await ada.Run("mine"), await ben.Run("mine"));
        Assert.All([adaSees, benSees], screen => screen.Says("1st Food bank", "Bike map", "Quiet rooms"));
        Assert.Single([adaSees, benSees], screen => screen.Has("Last changed by"));

        await cleo.Run("rank", ("topics", "Food Bikes Rooms"));
        await dev.Run("rank", ("topics", "Bikes Food Rooms"));
        var others = await room.Students("Bikes Food Rooms", "Eli", "Fay", "Gus", "Hana", "Ivo", "Jo");
        await teacher.Run("status").Says("8 students and 1 team have ranked", "Ranked (9)", "Ada + Ben");
        await room.Announce().Says("Food bank: @Ada, @Ben, @Cleo", "Bike map, group 2:", "No better assignment");
        await ada.Run("mine").Says("Your topic is Food bank", "You are in a group with Ben and Cleo.");

        await teacher.AskForConversations();
        Assert.Single(await room.GroupMessages(ada)).Says("Food bank: Ada, Ben and Cleo.");

        await teacher.Run("roster", ("remove", cleo)).Says("Food bank (Food) needs at least 3 students, not 2.");
        await teacher.Press("Preview a repair").Says("1 student changes group", "to fill up a group that had become too small");
        await teacher.Press("Apply the repair");
        var repaired = await room.Announcement();
        var mover = Assert.Single(others.Append(dev), other => repaired.LineOf(other) == repaired.LineOf(ada));
        await room.Restart();
        (await room.GroupMessages(mover))[^1].Says("Food bank: Ada, Ben and ").Omits("Cleo");
        Assert.Equal(2, (await room.GroupMessages(ada)).Count);
        Assert.DoesNotContain(await room.GroupMessages(cleo), message => message.Has(mover.Name));
    }

    [Fact]
    public async Task Draft_WithASizeInOneNumber_SaysHowItWasReadAndOffersTheOther()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);

        await room.Teacher.Draft("title,group size\nBike map,3\nFood bank,3").Says("as at most 3", "Bike map · up to 3 students");
        await room.Teacher.Press("Make the sizes exact").Says("as exactly 3", "Bike map · 3 students", "a class of 3 to 6");

        await room.Teacher.Draft("- Bike map (groups of 3)\n- Food bank (3-4 students)")
            .Says("as exactly 3", "Food bank · 3 to 4");
        await room.Teacher.Press("Allow smaller groups").Says("as at most 3");
        await room.Teacher.Run("set", ("group-size", "2")).Says("2 topics state sizes of their own");
        await room.Teacher.Press("Groups of 2 for all").Says("groups of 2.", "a class of 2 to 4").Omits("of their own");

        await room.Teacher.Draft(Scenes.Seminar).Says("Each student gets one topic.").Omits("group");
    }

    [Theory]
    [InlineData("0", "leaves no room for anyone")]
    [InlineData("4-3", "Write 3-4.")]
    [InlineData("lots", "is no group size")]
    [InlineData("3-4000", "more than 100")]
    public async Task Kind_WithABadSize_SaysTheFixAndKeepsTheForm(string size, string fix)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(GroupScenes.Projects);
        await room.Teacher.Press("Change how it works");
        await room.Teacher.Press("Groups");

        var form = await room.Teacher.SubmitInVain(fix, ("group-size", size), ("max-groups", "2"));

        Assert.Equal((size, "2"), (form.Fields["group-size"], form.Fields["max-groups"]));
    }

    [Fact]
    public async Task Edit_InACourseWithAGroupSize_SizesNewTopicsAndUndoTakesTheSizeBack()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft("Bike map\nFood bank", ("group-size", "3"));

        var form = await room.Teacher.Run("edit");
        await room.Teacher.Submit(("topics", form.Fields["topics"] + "\n- Quiet rooms")).Omits("Changed");
        await room.Teacher.Use(room.Teacher.Screen.Buttons[0], room.Teacher.Screen).Says("a class of 3 to 9");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change").Says("a class of 3 to 6");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo one more").Says("Each student gets one topic.", "enough for 2 students");
    }

    [Fact]
    public async Task Status_WhenTheClassDoesNotDivide_SaysSoWhileRankingIsOpenWithTheCure()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("3");

        await room.Students("Bikes Food", "Ada", "Ben", "Cleo", "Dev");

        await Eventually.True(async () =>
            (await room.Told(room.Teacher, "4 students do not divide into groups of 3")).Count == 1);
        await room.Teacher.Run("status");
        await room.Teacher.Press("Allow groups of 3 or 4").Says("Done:").Omits("cannot all be met");
        await room.Post("You will work in a group of 3 or 4.");
    }

    [Fact]
    public async Task Export_OfTeamsInSeveralGroups_SolvesToTheSameGroupsAlsoAfterARepair()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        using var folder = new ScratchFolder();
        await room.OpenProjects("2-4");
        var students = await room.Students("Bikes Food", "Ada", "Ben", "Cleo", "Dev", "Eli", "Fay", "Gus", "Hana", "Ivo");
        await students[0].TeamUp(students[1], students[2]);
        await room.Announce();

        await AssertSolvesTheSame(students);
        await room.Teacher.Run("roster", ("remove", students[8]));
        await room.Teacher.Run("solve", ("announce", true));
        await AssertSolvesTheSame(students[..8]);

        async Task AssertSolvesTheSame(Actor[] placed)
        {
            await File.WriteAllBytesAsync(folder["course.xlsx"], (await room.Teacher.Run("export")).Files[0].Content);
            var solved = (await Run.Of("solve", folder["course.xlsx"], "--format", "json")).Json["assignments"].AsArray();
            var announcement = await room.Announcement();
            Assert.Equal(placed.Length, solved.Count);
            Assert.All(solved, place => Assert.Contains(
                (string)place["topic"] == "Bikes" ? $"Bike map, group {place["group"]}:" : $"{place["title"]}:",
                announcement.LineOf(placed.Single(student => student.Name == (string)place["student"]))));
        }
    }

    [Fact]
    public async Task Repair_AfterOneGroupOfATopicHasPresented_LeavesItAloneAndUsesTheOther()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2-3");
        var students = await room.Students("Bikes Food", "Ada", "Ben", "Cleo", "Dev");
        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(("dates", "23 Mar 2027"), ("meets", "Tue"));
        var before = await room.Announce().Says("group 1: ", "Tue 23 Mar", "group 2: ", "Tue 30 Mar");
        var presenter = students.First(student => before.LineOf(student).Contains("group 1", StringComparison.Ordinal));
        await room.Wait(Duration.FromDays(2));

        var late = await room.Student("Eli", "Bikes Food");
        await room.Teacher.Run("solve", ("announce", true));

        var after = await room.Announcement();
        Assert.Equal(before.LineOf(presenter), after.LineOf(presenter));
        Assert.Matches("Bike map, group 2: .* Tue 30 Mar", after.LineOf(late));
        await presenter.Run("swap").Says("Bike map, group 1 was presented on Tue 23 Mar");
        var calendar = Encoding.UTF8.GetString((await room.Teacher.Run("export", ("format", "ics"))).Files[0].Content);
        Assert.Equal(2, calendar.Split('\n').Where(line => line.StartsWith("UID", StringComparison.Ordinal)).Distinct().Count());
    }

    [Theory, OnEveryPlatform]
    public async Task NewFrom_CarryingOverTheClass_KeepsTeamsAndGivesNobodyTheSameTopic(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.OpenProjects("2");
        var students = await room.Students("Food Rooms", "Ada", "Ben");
        await students[0].TeamUp(students[1]);
        await room.Announce().Says("Food bank: @Ada, @Ben");

        await room.Teacher.Run("new", ("from", "Seminar"));
        await room.Teacher.Submit(("title", "Second term")).Says("groups of 2", "You can carry over");
        await room.Teacher.Press("Carry over the class").Says("class of 2, with 1 team");
        await room.Teacher.Press("Bring class and teams").Says("2 students are on the roster");
        await room.Teacher.Press("Nobody repeats a topic").Says("nothing more to carry over");
        await room.Teacher.Run("open");

        await students[1].Run("rank", ("topics", "Food Rooms")).Says("Second term", "You rank as a team with Ada.");
        await room.Teacher.Run("solve").Says("Quiet rooms: Ada (2nd choice), Ben (2nd choice)");
    }
}
