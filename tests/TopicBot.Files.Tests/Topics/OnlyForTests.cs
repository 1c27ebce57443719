using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Topics;

public sealed class OnlyForTests
{
    [Theory]
    [InlineData("title,only for\nRobots,year 5; year 6\nMaps,", "Robots: year 5; year 6 | Maps:")]
    [InlineData("Title;Restricted to\nRobots;year 5, year 6 OR MSc\nMaps;Everyone", "Robots: year 5; year 6; MSc | Maps:")]
    [InlineData("- Robots (only for year 5 or year 6)\n- Maps (only for everyone)", "Robots: year 5; year 6 | Maps:")]
    [InlineData("- Robots (Only for: MSc (CS)) (2 seats)\n- Maps (required) [only for a]", "Robots: MSc (CS) | Maps: a")]
    [InlineData("Robots (only for a, b)", "Robots: a; b")]
    [InlineData("Robots (only for a, b)\nMaps (only for b, c)", "Robots: a; b | Maps: b; c")]
    [InlineData("Robots (only for a; b)\nMaps (only for b; c)", "Robots: a; b | Maps: b; c")]
    [InlineData("Theme: Tools\nTopics: Robots (only for a; b), Maps", "Robots: a; b | Maps:")]
    public void ReadTopics_AsPeopleWriteIt_GivesEachTopicItsTags(string text, string expected)
    {
        var read = Read.Topics(text).IsUnderstood();

        Assert.Equal(expected, string.Join(" | ", read.Value.Menu.Topics.Select(each => $"{each.Title}: {each.OnlyFor}".Trim())));
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("Advanced (only for year 6):\n- Robots\n- Maps", "line 1")]
    [InlineData("- Maps\n- Robots (only for year 6) - bring a laptop", "line 2")]
    [InlineData("- Maps\n- Robots (only for a) (only for b)", "line 2")]
    [InlineData("code,title\nR,Robots (only for year 6)", "row 2")]
    public void ReadTopics_AMarkWhereItDoesNothing_Warns(string text, string place) =>
        Assert.Matches($"{place}: .* keeps nobody out", Assert.Single(Read.Topics(text).IsUnderstood().Warnings));

    [Theory]
    [InlineData("title,only for\nRobots,TAGS", "row 2, column B")]
    [InlineData("- Maps\n- Robots (only for TAGS)", "line 2")]
    public void ReadTopics_TooManyTags_NamesThePlaceAndTheLimit(string text, string place)
    {
        var outcome = Read.Topics(text.Replace("TAGS", string.Join(';', Enumerable.Range(0, 26))));

        Assert.Matches($"{place}: .* more than 25 tags", outcome.IsRefused());
    }
}
