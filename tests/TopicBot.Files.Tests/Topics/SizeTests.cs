using TopicBot.Assigning.Courses;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Topics;

public sealed class SizeTests
{
    [Theory]
    [InlineData("(3-4 students)", "3-4")]
    [InlineData("(3–4 people)", "3-4")]
    [InlineData("(groups of 3)", "3-3 Ambiguous")]
    [InlineData("(Teams of three or four)", "3-4")]
    [InlineData("(group size: 2 to 5)", "2-5")]
    [InlineData("(in pairs)", "2-2")]
    [InlineData("(3 students)", "1-3 Ambiguous")]
    [InlineData("(exactly 3 students)", "3-3")]
    [InlineData("(up to 3 students)", "1-3")]
    [InlineData("(3 seats)", "1-3")]
    [InlineData("(1 student)", "1-1 SingleSeat")]
    [InlineData("(0 seats)", "1-0")]
    [InlineData("(2 groups of 3-4)", "3-4 x2")]
    [InlineData("(up to 2 groups) (4-5 seats)", "4-5 x2")]
    public void ReadTopics_ASizeAfterATitle_IsTakenAndWrittenBack(string mark, string expected)
    {
        var menu = Read.Topics($"- Robots {mark}\n- Maps").IsUnderstood().Value.Menu;

        Assert.Equal(("Robots", expected), (menu.Topics[0].Title, Describe(menu.Topics[0])));
        Assert.Equal(menu.Topics, Read.Topics(MenuText.Write(menu)).IsUnderstood().Value.Menu.Topics);
    }

    [Theory]
    [InlineData("ANOVA (2 groups)")]
    [InlineData("Matching (pairs)")]
    [InlineData("The war years (1939-45)")]
    [InlineData("Sociology (groups of friends)")]
    public void ReadTopics_BracketsThatAreNoSize_StayInTheTitle(string title) =>
        Assert.Equal(title, Read.Topics($"- {title}\n- Maps").IsUnderstood().Value.Menu.Topics[0].Title);

    [Theory]
    [InlineData("seats", "3 or 4", "3-4")]
    [InlineData("seats", "3-4 students", "3-4")]
    [InlineData("capacity", "3", "1-3")]
    [InlineData("Group size", "3", "1-3 Ambiguous")]
    [InlineData("Group size", "exactly 3", "3-3")]
    [InlineData("Max. groups", "2", "1-1 x2")]
    public void ReadTopics_ASizeInACell_IsTaken(string header, string cell, string expected) =>
        Assert.Equal(expected, Describe(Read.Topics($"title,{header}\nRobots,{cell}").IsUnderstood().Value.Menu.Topics[0]));

    [Theory]
    [InlineData("title,seats\nRobots,4-3", "row 2, column B: \"4-3\" has the larger number first. Write 3-4.")]
    [InlineData("title,seats\nRobots,2 or 4", "row 2, column B: seats is \"2 or 4\"")]
    [InlineData("title,max groups\nRobots,0", "row 2, column B: max groups is \"0\". Write a whole number from 1 to 100")]
    [InlineData("title,seats,max groups\nRobots,200-300,2", "row 2: a topic with several groups can ask for at most 100")]
    [InlineData("- Maps\n- Robots (4-3 students)", "line 2: \"4-3 students\" has the larger number first. Write 3-4.")]
    [InlineData("- Maps\n- Robots (groups of 0)", "line 2: \"groups of 0\" leaves no room for anyone.")]
    [InlineData("- Maps\n- Robots (up to 500 groups)", "line 2: \"up to 500 groups\" will not do.")]
    public void ReadTopics_ABadSize_NamesThePlaceAndTheFix(string text, string error) =>
        Assert.Contains(error, Assert.Single(Assert.IsType<ParseFailure<Course>>(Read.Topics(text)).Errors));

    [Fact]
    public void SizedBy_TopicsThatStateSomeOfIt_FillsInOnlyTheRestAndCanBeTakenBack()
    {
        var menu = Read.Topics("title,seats,max groups\nAlone,1,\nOwn,2-5,1\nOpen,,\nClosed,0,").IsUnderstood().Value.Menu;

        var sized = menu.SizedBy(new() { GroupSize = new(3, 4), MaxGroups = 2 });

        Assert.Equal(["1-1 x2 SingleSeat", "2-5", "3-4 x2 Course", "1-0 x2"], sized.Topics.Select(Describe));
        Assert.Equal(menu.Topics, Read.Topics(MenuText.Write(sized)).IsUnderstood().Value.Menu.Topics);
    }

    private static string Describe(Topic topic) => $"{topic.MinSeats}-{topic.Seats}"
        + (topic.MaxGroups > 1 ? $" x{topic.MaxGroups}" : "")
        + (topic.SizeSource == SizeSource.Plain ? "" : $" {topic.SizeSource}");
}
