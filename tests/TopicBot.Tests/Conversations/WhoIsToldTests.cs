using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed partial class WhoIsToldTests
{
    [Theory, OnEveryPlatform]
    public async Task Deadline_MovedClosedAndReopened_TellsEachStudentOnceEachTime(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "2 April 17:00"));
        var ada = await room.Student("Ada", "M1");

        await room.Teacher.Run("set", ("deadline", "30 March 17:00"));
        Assert.Single(await room.Notifications(ada)).Says("The deadline of Seminar has changed", "2027-03-30T17:00:00Z");

        // With no roster, those who have not ranked yet are unknown, and can only read it in the channel.
        await room.Post("The deadline of Seminar has changed");
        await room.Teacher.Run("close");
        Assert.Single(await room.Told(ada, "has closed ranking"));
        await room.Teacher.Run("open", ("deadline", "1 April 17:00"));
        Assert.Single(await room.Told(ada, "open again")).Says("2027-04-01T17:00:00Z");
        Assert.Equal(3, (await room.Notifications(ada)).Count);
    }

    [Fact]
    public async Task TakeBack_TellsEveryoneAndDrawsANewLot()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var menu = await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        var published = Seed().Match((await room.Announce()).Text).Groups[1].Value;

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");

        Assert.Single(await room.Told(ada, "took back the announcement"));
        var promise = await ada.Press("How ties are decided", menu).Omits(HashOf(published));
        promise.Says(HashOf(Seed().Match((await room.Announce()).Text).Groups[1].Value));
    }

    [Theory, OnEveryPlatform]
    public async Task Import_ThatReplacesARanking_TellsOnlyThatStudentAndNotTheChannel(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var (ada, ben) = (await room.Student("Ada", "M1"), await room.Student("Ben", "L1"));

        await room.Teacher.Run("import");
        await room.Teacher.Submit(("rows", "name,first choice\nAda,M2\nBen,L1"));
        await room.Teacher.Press("Import, and replace 1 chat ranking");

        await ada.Press("See where I stand", Assert.Single(await room.Notifications(ada))).Says("1st False memories");
        Assert.Empty(await room.Notifications(ben));
        Assert.DoesNotContain(await room.Posts(), post => post.Has("import"));
    }

    [Fact]
    public async Task Roster_MadeInTheDraftOrLater_TellsThosePutOnAndTakenOffOnce()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Enrol(ada);
        Assert.Empty(await room.Notifications(ada));

        await room.Teacher.Run("open");
        await room.Enrol(ada, ben);
        await room.Settle();
        await room.Teacher.Run("roster", ("remove", ben));

        Assert.Single(await room.Notifications(ada)).Says("You are in the class for Seminar.");
        Assert.Single(await room.Told(ben, "You are in the class"));
        Assert.Single(await room.Told(ben, "took you off"));
    }

    [Theory, OnEveryPlatform]
    public async Task LateJoiner_WithARoster_AsksIsAddedRanksAndIsFittedIn(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(Scenes.Seminar);
        await room.Enrol(await room.Student("Ada", "M1"));
        await room.Announce();
        var eve = await room.Join("Eve");

        await eve.Press("Rank topics", menu).Says("not on the roster");
        await eve.Press("Ask to join").Says("I have asked your instructor");
        await eve.Run("rank").Says("I have asked your instructor");
        await room.Teacher.Press("Add Eve", Assert.Single(await room.Told(room.Teacher, "asking to join: Eve"))).Says("Added 1");

        Assert.Single(await room.Told(eve, "You are in the class"));
        await eve.Run("rank", ("topics", "L2")).Says("Saved.");
        await room.Teacher.Run("solve").Says("Eve gets Feedback");
    }

    [Fact]
    public async Task Menu_SaysNothingOfShieldsOrHashes_AndAPinnedStudentIsToldTheTruth()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var menu = await room.Open(Scenes.Seminar).Omits("SHA-256", "shield");
        var ada = await room.Join("Ada");
        await ada.Press("Rank topics", menu).Says("more likely to get a topic that you did not pick").Omits("shield");

        await room.Teacher.Run("rule", ("kind", "pin"), ("student", ada), ("topic", "L3"));

        await ada.Press("My result", await room.Announce()).Says("Your instructor chose it for you.").Omits("left");
    }

    private static string HashOf(string seed) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(seed)));

    [GeneratedRegex(@"with the seed (\w+)")]
    private static partial Regex Seed();
}
