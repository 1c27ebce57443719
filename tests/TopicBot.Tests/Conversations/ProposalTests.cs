using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class ProposalTests
{
    [Theory, OnEveryPlatform]
    public async Task Proposals_AcceptedReservedAndDeclined_ReachTheMenuTheTeamAndTheProposer(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.OpenProjects("2-4", ("proposals", "on"));
        var team = await room.Students("Food Rooms", "Ada", "Ben");
        var others = await room.Students("Food Rooms", "Cleo", "Dev");
        await team[0].TeamUp(team[1]);

        await team[0].Press("Propose a topic", menu);
        await team[0].Submit(("title", "Our robot"), ("description", "It waters plants.")).Says("Sent.");
        await room.Wait(Duration.FromMinutes(1));
        await others[0].Run("propose", ("title", "@everyone *bold*"));
        await room.Wait(Duration.FromMinutes(1));
        await others[1].Run("propose", ("title", "Napping"));

        await room.Teacher.Press("See the proposals", (await room.Told(room.Teacher, "for your answer"))[0])
            .Says("Proposal 1 of 3", "Our robot, from Ada, in a team with Ben", "It waters plants.");
        await room.Teacher.Press("Reserve it for the team");
        await room.Teacher.Press("Put it on the menu");
        await room.Teacher.Press("Decline");
        await room.Teacher.Submit(("note", "Too easy, <b>sorry</b>.")).Says("No proposal waits");

        await room.Wait(Duration.FromMinutes(1));
        await room.Post("Pick at least").Says("@everyone *bold*").Omits("Our robot", "Napping");
        Assert.DoesNotContain(await room.Posts(), post => post.Pinged.Contains("everyone"));
        Assert.NotEmpty(await room.Told(others[1], platform == Platform.Discord ? "answered your proposal" : "Too easy"));
        await others[1].Run("propose").Says("Napping was declined", "Too easy, <b>sorry</b>.");
        await room.Announce().Says("Our robot: @Ada, @Ben\n");
        await team[1].Run("mine").Says("proposed and reserved for you");
    }

    [Fact]
    public async Task Reserved_ForOneWhoIsAlone_IsOnOfferOnlyUntilTheirTeamCanFillIt()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2-4", ("proposals", "on"));
        var (ada, ben, cleo) = (await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"));
        await ada.Run("propose", ("title", "Our robot"));
        await room.Teacher.Run("propose");
        await room.Teacher.Press("Reserve it for them");

        Assert.True((await cleo.Run("rank")).Offers("Our robot"));
        await ada.TeamUp(ben);
        Assert.False((await cleo.Run("rank")).Offers("Our robot"));
        await ada.TeamUp(cleo);

        await room.Teacher.Run("solve").Says("Our robot: Ada (not ranked), Ben (not ranked), Cleo (not ranked)");
    }

    [Fact]
    public async Task Propose_TooOftenTooLongTwiceOrWhereItIsOff_IsRefusedWithTheFix()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var ada = await room.Join("Ada");
        await ada.Run("propose", ("title", "Dreams")).Says("takes no proposals");
        await room.Teacher.Run("set", ("proposals", "on"));

        await ada.Run("propose", ("title", new string('x', 121))).Says("Shorten it to 120");
        await ada.Run("propose", ("title", "working MEMORY")).Says("has that title");
        foreach (var title in new[] { "Dreams", "Sleep", "Naps" })
        {
            await ada.Run("propose", ("title", title)).Says("Sent.");
        }

        await ada.Run("propose", ("title", "Snoring")).Says("3 proposals, which is the most").Omits("Snoring");
    }

    [Fact]
    public async Task Undo_OfAnAcceptance_TakesTheTopicOffAndLetsTheProposalWaitAgain()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("proposals", "on"));
        await (await room.Join("Ada")).Run("propose", ("title", "Dreams"));
        var proposal = await room.Teacher.Run("propose");
        await room.Teacher.Press("Reserve it for them");
        await room.Teacher.Press("Put it on the menu", proposal).Says("answered already");

        await room.Teacher.Run("history").Says("Accepted the proposal Dreams: Ada");
        await room.Teacher.Press("Undo the last change").Says("1 proposed topic waits");

        await room.Teacher.Run("rule").Says("There are none.");
        await room.Teacher.Press("Put it on the menu", proposal);
        await room.Post("Pick at least").Says("Dreams");
    }
}
