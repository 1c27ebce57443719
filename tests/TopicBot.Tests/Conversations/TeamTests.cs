using System.Text;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class TeamTests
{
    [Fact]
    public async Task Invite_PastTheLargestGroupOrOutsideTheClass_IsRefusedAtOnce()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2");
        var (ada, ben, cleo) = (await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"));
        await room.Enrol(ada, ben, cleo);

        await ada.Run("team", ("with", await room.Join("Dev"))).Says("Dev is not a student");
        await ada.Run("team", ("with", room.Teacher)).Says("Dr. Rivera is not a student");
        await ada.Run("team", ("with", ben)).Says("Invited.");
        await ada.Run("team", ("with", cleo)).Says("a team of 3, and no topic takes more than 2");

        Assert.Empty(await room.Told(cleo, "invites you"));
    }

    [Fact]
    public async Task Invitation_PressedByAnotherOrAfterTheInviterMovedOnOrTheDeadline_PutsNobodyInATeam()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2-4");
        var (ada, ben, cleo) = (await room.Student("Ada", "Food"), await room.Join("Ben"), await room.Join("Cleo"));
        await ada.Run("team", ("with", ben));
        var invitation = await room.Invitation(ben);

        await ada.Press("Join the team", invitation).Says("no longer open");
        await cleo.TeamUp(ada);
        await ben.Press("Join the team", invitation).Says("no longer open");
        await cleo.Run("team", ("with", ben));
        var second = await room.Invitation(ben).Says("to their team with Ada");
        await room.Teacher.Run("close");

        await ben.Press("Join the team", second).Says("no longer open", "You are in no team");
        await ben.Run("mine").Omits("Food bank");
    }

    [Fact]
    public async Task Leave_KeepsACopyThatNoLongerFollowsAndTellsTheOthers()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2-4");
        var (ada, ben) = (await room.Student("Ada", "Food Rooms"), await room.Student("Ben", "Bikes"));
        await ada.TeamUp(ben);
        await room.Settle();

        await ben.Press("Leave the team");
        await ben.Press("Yes, leave it").Says("You left the team.");
        await ada.Run("rank", ("topics", "Bikes"));

        await ben.Run("mine").Says("1st Food bank", "2nd Quiet rooms").Omits("as a team");
        Assert.Single(await room.Told(ada, "You are in no team"));
    }

    [Theory, OnEveryPlatform]
    public async Task InstructorsTeam_ShowsNobodysRankingUntilItsOwnerEditsAndCanBeSplitAndUndone(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.OpenProjects("2-4", ("vetoes", "1"));
        var (ada, ben) = (await room.Student("Ada", "Food Rooms"), await room.Join("Ben"));

        await room.Teacher.Run("team");
        await room.Teacher.Press("Make a team");
        await room.Teacher.Submit(("students", new[] { ada, ben })).Says("Made 1 team.", "Ada + Ben");
        await ben.Run("mine").Says("a teammate's list counts for you").Omits("Food bank");
        await ada.Run("rank").Says("the others see them");
        await ada.Pick("Bike map");
        await ben.Run("mine").Says("1st Food bank", "Last changed by Ada.");

        await room.Teacher.Pick("Ada + Ben").Says("The team is split.");
        await ben.Run("rank", ("topics", "Rooms")).Omits("as a team");
        await room.Teacher.Run("history").Says("Split a team: Ada and Ben");
        await room.Teacher.Press("Undo the last change");
        await ben.Run("mine").Says("1st Quiet rooms", "as a team with Ada").Omits("Food bank");
    }

    [Theory]
    [InlineData("Ada,Owls\nBenn,Owls", "row 3, column A: \"Benn\" is not among the students. Did you mean \"Ben\"?")]
    [InlineData("Ada,Owls\nBen,Owls\nAda,Cats", "row 4, column A: \"Ada\" is already in the team \"Owls\", in row 2.")]
    [InlineData("Ada,Owls\nBen,Owls\nCleo,Owls", "Ada + Ben + Cleo would be a team of 3")]
    public async Task Import_WithAMistake_NamesItAndTakesTheMendedRows(string rows, string problem)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2");
        await room.Students("Food", "Ada", "Ben", "Cleo", "Dev");
        await room.Teacher.Run("team");
        await room.Teacher.Press("Import teams");

        await room.Teacher.SubmitInVain(problem, ("rows", $"student,team\n{rows}"));

        await room.Teacher.Submit(("rows", "student,team\nAda,1\nCleo,1\nBen,2\nDev,2")).Says("Ada + Cleo", "Ben + Dev");
    }

    [Fact]
    public async Task Remind_CountsATeamOnceAndSparesOneThatHasRanked()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2-3");
        Actor[] all = [await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"), await room.Join("Dev")];
        await room.Enrol([.. all, await room.Join("Eli")]);
        await all[0].TeamUp(all[1]);
        await all[2].TeamUp(all[3]);
        await all[2].Run("rank", ("topics", "Food Rooms"));

        await room.Teacher.Run("remind").Says("reminding 1 student and 1 team", "1 of 3 has ranked", "Food bank: on 1 list");

        Assert.Single(await room.Told(all[1], "Reminder"));
        Assert.Empty(await room.Told(all[3], "Reminder"));
    }

    [Theory, OnEveryPlatform]
    public async Task Swap_OfATeam_WaitsForEveryMemberAndMovesThemAsOne(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.OpenProjects("2-3");
        var food = await room.Students("Food Rooms", "Ada", "Ben");
        var rooms = await room.Students("Rooms Food", "Cleo", "Dev", "Eli");
        await food[0].TeamUp(food[1]);
        await rooms[0].TeamUp(rooms[1]);
        await room.Announce();

        await food[0].Run("swap", ("with", rooms[2])).Says("would break a rule", "Nothing has changed");
        await food[0].Run("swap", ("with", rooms[0])).Says("I will tell you what Ben, Cleo and Dev say.");
        foreach (var student in new[] { rooms[1], food[1] })
        {
            await student.Run("swap").Says("Ada and Ben would give Food bank to Cleo and Dev");
            await student.Press("Accept").Says("You agreed.");
        }

        await room.Announcement().Says("Food bank: @Ada, @Ben");
        await rooms[0].Run("swap");
        await rooms[0].Press("Accept").Says("The swap is made", "in a group with Dev.");
        await room.Announcement().Says("Food bank: @Cleo, @Dev", "Quiet rooms: @Ada, @Ben, @Eli");
        Assert.NotEmpty(await room.Told(rooms[2], platform == Platform.Discord ? "has changed" : "with Ada and Ben"));
    }

    [Fact]
    public async Task Swap_BetweenTwoGroupsOfOneTopic_TradesTheGroups()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2");
        var students = await room.Students("Bikes Food", "Ada", "Ben", "Cleo", "Dev");
        var before = await room.Announce();
        var other = students.First(student => before.LineOf(student) != before.LineOf(students[0]));

        await students[0].Run("swap", ("with", other));
        await other.Press("Accept", (await room.Told(other, "offers you Bike map, group"))[0]).Says("The swap is made");

        Assert.Equal(before.LineOf(other).Split(':')[0], (await room.Announcement()).LineOf(students[0]).Split(':')[0]);
    }

    [Fact]
    public async Task Forget_OfAMemberWhoEditedInvitedAndProposed_LeavesNoTraceAndTheTeamItsRanking()
    {
        await using var room = await Classroom.StartAsync(Platform.Slack);
        await room.OpenProjects("2-4", ("proposals", "on"));
        var (ada, ben, cleo) = (await room.Join("Adalberta"), await room.Join("Ben"), await room.Student("Cleo", "Food Rooms"));
        await ada.TeamUp(ben);
        await ada.Run("rank", ("topics", "Food Rooms"));
        await ada.Run("team", ("with", cleo));
        await ada.Run("propose", ("title", "Zeppelins"));
        await room.Announce();
        await room.Teacher.AskForConversations();
        await room.Settle();

        await ada.Run("forget");
        await ada.Press("Erase my data");

        await ben.Run("mine").Says("It was your 1st choice", "in a group with Cleo.");
        await room.Restart(whileDown: () =>
        {
            var stored = Encoding.UTF8.GetString(File.ReadAllBytes(room.DatabasePath));
            Assert.All(["Adalberta", ada.User.Id, "Zeppelins"], trace => Assert.DoesNotContain(trace, stored));
        });
    }
}
