using TopicBot.Assigning.Courses;
using TopicBot.Files.Rules;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Rules;

public sealed class RuleTableTests
{
    private static readonly Course Course = new(
        Read.Menu,
        [
            new("1", "Ada", Ranking.Empty),
            new("2", "Bo", Ranking.Empty),
            new("3", "Cy", Ranking.Empty),
            new("4", "Cy", Ranking.Empty) { Address = "cy@example.org" },
        ]);

    [Fact]
    public void ReadRules_EachKind_NamesStudentsById()
    {
        var rules = Rules("pin,ada,Caching,Asked in class\nForbid,Bo; 3,A2,\ntogether,Ada + Bo,,\nkeep apart,\"Bo, 4\",,")
            .IsUnderstood().Value.Personal;

        Assert.Equal(
            ["Pin 1 A1", "Forbid 2 A2", "Forbid 3 A2", "Together 1,2 ", "Apart 2,4 "],
            rules.Select(rule => $"{rule.Kind} {string.Join(',', rule.Students)} {rule.Topic}"));
    }

    [Fact]
    public void ReadRules_AnAddress_TellsNamesakesApart() =>
        Assert.Equal(["4"], Assert.Single(Rules("pin,Cy@Example.org,A1").IsUnderstood().Value.Personal).Students);

    [Theory]
    [InlineData("fix,Ada,A1", "row 2, column A: \"fix\" is not a rule")]
    [InlineData("pin,Adda,A1", "Did you mean \"Ada\"?")]
    [InlineData("pin,Cy,A1", "Use an id: 3 or 4")]
    [InlineData("pin,Ada,Z9", "row 2, column C: \"Z9\" is not on the menu")]
    [InlineData("pin,Ada,", "needs a student and a topic")]
    [InlineData("together,Ada,", "needs two or more students")]
    public void ReadRules_AMistake_NamesTheCellAndTheFix(string row, string expected) =>
        Assert.Contains(expected, Rules(row).IsRefused());

    private static ParseOutcome<RuleFile> Rules(string rows) =>
        CourseReader.ReadRules(Read.File($"rule,student,topic,note\n{rows}"), Course);
}
