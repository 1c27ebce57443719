using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tests.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Parsing.Tests.Topics;

public sealed class TopicFinderTests
{
    private static readonly TopicFinder Finder = new(new Menu(
        [
            new("A1", "Fitts's law"),
            new("A2", "Switches, gaze and voice"),
            new("B1", "Größe = Griff"),
            new("B2", "Fitts's law in 3D"),
        ],
        [],
        []));

    [Theory]
    [InlineData("a1 B2=b1", "A1, B2=B1")]
    [InlineData("a1 > a2 > b1.", "A1, A2, B1")]
    [InlineData("1. FITTS’S LAW IN 3D 2. fitts's  law", "B2, A1")]
    [InlineData("Switches, gaze and voice, Grosse = Griff", "A2, B1")]
    [InlineData("B2 Fitts's law in 3D; A2", "B2, A2")]
    public void ReadRanking_CodesOrTitlesWithTheirOwnCommas_CutsWhereTheMenuSays(string typed, string expected)
    {
        var reading = Finder.ReadRanking(typed);

        Assert.Equal(expected, reading is ParseSuccess<Ranking> { Warnings: [] } read ? $"{read.Value}" : null);
    }

    [Theory]
    [InlineData("A1, Swiches gaze and voice", "Did you mean \"Switches, gaze and voice\" (A2)?")]
    [InlineData("A1 xyz", "\"xyz\" is not on the menu. Use a topic's code or title.")]
    public void ReadRanking_ASlip_NamesTheNearestTitleIfOneIsNear(string typed, string expected) =>
        Assert.Contains(expected, Finder.ReadRanking(typed).IsRefused());

    [Theory]
    [InlineData("fitts", "A1 B2")]
    [InlineData("3d law", "B2")]
    [InlineData("", "A1 A2 B1 B2")]
    [InlineData("biology", "")]
    public void Search_SomeWords_GivesTheTopicsThatHoldThem(string words, string expected) =>
        Assert.Equal(expected, string.Join(' ', Finder.Search(words).Select(topic => topic.Code)));
}
