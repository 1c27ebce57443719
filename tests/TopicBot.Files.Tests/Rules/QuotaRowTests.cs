using TopicBot.Assigning.Courses;
using TopicBot.Files.Rules;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Rules;

public sealed class QuotaRowTests
{
    private const string Header = "rule,student,topic,tag,count\n";

    [Theory]
    [InlineData(Header + "at least,,,backend,1\npin,Ada,A1,-,\nAt-most,-,-,year 5,0\nmin,,,Back End,1")]
    [InlineData("Count;Tag;Rule\n1,0;backend;minimum\n0;year 5;max")]
    public void ReadRules_Quotas_GivesEachOnce(string table) => Assert.Equal(
        [new(QuotaKind.AtLeast, "backend", 1), new(QuotaKind.AtMost, "year 5", 0)], Rules(table).IsUnderstood().Value.Quotas);

    [Theory]
    [InlineData("rule,tag\nat least,backend", "row 2: \"at least\" needs a tag and a count, in columns headed")]
    [InlineData(Header + "at least,,,,1", "row 2, column D: \"at least\" needs a tag and a count")]
    [InlineData(Header + "at least,,,backend,", "row 2, column E: \"at least\" needs a tag and a count")]
    [InlineData(Header + "at least,,,a; b,1", "row 2, column D: \"a; b\" is not one tag.")]
    [InlineData(Header + "at least,,,a,0\nat least,,,a,2", "row 2, column E: \"0\" is no count. Write a whole number from 1")]
    [InlineData(Header + "at least,,A1,a,1", "row 2: \"at least\" holds for every group. Leave its student, topic and role")]
    [InlineData(Header + "at most,,,a,1\nat most,,,A,2", "row 3: a row above says otherwise: Every group has at most 1 a.")]
    [InlineData(Header + "forbid,Ada,A1,year 5,", "row 2: only \"at least\" and \"at most\" take a tag or a count.")]
    [InlineData("rule,who,topic\npin,Adda,A1", "row 2, column B: \"Adda\" is not among the students.")]
    public void ReadRules_AMistake_GivesOneErrorWithTheCellAndTheFix(string table, string error) =>
        Assert.Contains(error, Assert.Single(Assert.IsType<ParseFailure<RuleFile>>(Rules(table)).Errors));

    [Fact]
    public void ReadRules_TooManyQuotas_SaysTheLimit()
    {
        var rows = Enumerable.Range(0, 11).Select(tag => $"at most,,,{tag},1");

        Assert.Contains("row 12: A course has at most 10 quotas", Rules(Header + string.Join('\n', rows)).IsRefused());
    }

    [Theory]
    [InlineData("rule,tag,count,status\nat least,backend,1,checked")]
    [InlineData("rule,who,topic,status\npin,Ada,A1,checked")]
    public void ReadRules_AColumnOfSomethingElse_IsLeftOutWithAWarning(string table) =>
        Assert.Contains("column D: the column \"status\" names no student", Assert.Single(Rules(table).IsUnderstood().Warnings));

    private static ParseOutcome<RuleFile> Rules(string table) =>
        CourseReader.ReadRules(Read.File(table), new(Read.Menu, [new("1", "Ada", Ranking.Empty)]));
}
