using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Titles that hold an option's name.</summary>
public sealed class FreeTextTests
{
    private const string Menu = """
        code,title
        A1,The next round: auctions
        A2,Advanced topics: markets
        A3,Round: two
        A4,Markets
        A5,The other: a history
        """;

    [Theory]
    [InlineData("rank The next round: auctions", "1st The next round: auctions")]
    [InlineData("rank A4, the next round:auctions", "2nd The next round: auctions")]
    [InlineData("rank Advanced topics: markets, A1", "1st Advanced topics: markets")]
    [InlineData("rank Round: two", "1st Round: two")]
    [InlineData("rank topics:Markets", "1st Markets")]
    [InlineData("rank topics: Markets", "1st Markets")]
    [InlineData("rank Feedback round:Auctions", "1st Feedback")]
    [InlineData("rank Feedback round: Auctions", "1st Feedback")]
    [InlineData("rank The next round: auctions round:Games", "1st The next round: auctions")]
    public async Task Ranking_WithAnOptionsNameInATitle_ReadsEachAsMeant(string typed, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("title", "Auctions"));
        await room.Wait(Duration.FromMinutes(1));
        await room.Open(Menu, ("title", "Games"));

        await room.Type(await room.Join("Ada"), typed).Says("Saved.", expected);
    }

    [Theory]
    [InlineData("set title:The next round: auctions", "Title: The next round: auctions.")]
    [InlineData("set title: The next round: seminar", "Title: The next round: seminar.")]
    [InlineData("set title:The deadline: a history auto:on", "Title: The deadline: a history. At the deadline: Solve")]
    [InlineData("set title:Selection criteria: a review", "Title: Selection criteria: a review.")]
    [InlineData("set title:Working title: swaps: on trade", "Title: Working title: swaps: on trade.")]
    [InlineData("set title: Games deadline: Friday 5pm auto: on", "Title: Games. Deadline: 2027-03-26T17:00:00Z. At the")]
    [InlineData("set title:Games round:Seminar", "Title: Games.")]
    public async Task Title_WithAnOptionsName_IsKeptWholeWhileOptionsStillCount(string typed, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar);

        await room.Type(room.Teacher, typed).Says(expected);
    }

    [Fact]
    public async Task Rule_WithAnOptionsNameInItsTopic_IsSaved()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Menu);
        var ada = await room.Student("Ada", "A1");

        await room.Type(room.Teacher, "rule pin", ada, "The other: a history").Says("rule is saved", "The other: a history");
    }
}
