namespace TopicBot.Tests.CommandLine;

public sealed class PlaceFlagTests : IDisposable
{
    private static readonly string[] Names = ["Ada", "Ben", "Cleo", "Dev"];

    private readonly ScratchFolder folder = new();

    private string Roles => Write("roles.csv", "role,each\npresenter,1\ndiscussant,1");

    [Fact]
    public async Task Solve_WithOneTopicEach_KeepsTheColumnsAndRolesAddOne()
    {
        var plain = await Run.Of(["solve", .. Course(Names), "--format", "csv"]);
        var withRoles = await Run.Of(["solve", .. Course(Names), "--roles", Roles, "--format", "csv"]);

        Assert.Equal(["role"], Lines(withRoles)[0].Split(',').Except(Lines(plain)[0].Split(',')));
        Assert.Equal((5, 9), (Lines(plain).Length, Lines(withRoles).Length));
    }

    [Fact]
    public async Task Solve_KeepingItsCsvWithAnotherSeed_LeavesEveryPlaceInItsRole()
    {
        string[] solve = ["solve", .. Course(Names), "--roles", Roles, "--format", "csv"];
        var first = await Run.Of(solve);

        var second = await Run.Of([.. solve, "--keep", Write("kept.csv", first.Output), "--seed", "other"]);

        Assert.Equal(Lines(first), Lines(second));
    }

    [Fact]
    public async Task Solve_WithRolesInAFileDaysAwayAndAPin_KeepsThemAll()
    {
        var roles = Write("roles.csv", "Role;Each;Seats\nspeaker;1;\ncritic;1;2\nTotal;2;2");
        var students = Write("students.csv", "student,away\nAda,\"12 Jan 2099, 2099-01-19\"");
        var rules = Write("rules.csv", "rule,student,topic,role\npin,Ben,E,Critic");

        var run = await Run.Of(
            ["solve", .. Course(Names), "--roles", roles, "--students", students, "--rules", rules, "--format", "json"]);

        var places = run.Json["assignments"].AsArray().Select(place => $"{place["student"]} {place["role"]} {place["topic"]}");
        Assert.Contains("Ben critic E", places);
        Assert.DoesNotContain(places, place => place.StartsWith("Ada", StringComparison.Ordinal) && place[^1] is 'A' or 'B');
    }

    [Theory]
    [InlineData("html")]
    [InlineData("latex")]
    [InlineData("markdown")]
    [InlineData("ics")]
    [InlineData("table")]
    public async Task Solve_WithRoles_NamesThemInEveryFormat(string format)
    {
        var run = await Run.Of(["solve", .. Course(Names), "--roles", Roles, "--format", format]);

        Assert.Contains("discussant", run.Output.Replace("\r\n ", ""), StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("--topics-each", "3-2", "Write 2-3.")]
    [InlineData("--topics-each", "1000000", "from 1 to 20")]
    [InlineData("--gap", "366", "365")]
    [InlineData("--students", "student,away\nAda,sometime", "sometime")]
    [InlineData("--roles", "role,each\npresenter,1\ndiscussant,3-2", "Write 2-3.")]
    [InlineData("--rules", "rule,student,topic,role\npin,Ada,A,chair", "chair")]
    public async Task Solve_WithABadValue_NamesThePlaceAndTheFix(string flag, string value, string fix)
    {
        var isFile = value.Contains('\n');

        var run = await Run.Of(["solve", .. Course(Names), flag, isFile ? Write("input.csv", value) : value]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(fix, run.Error);
        Assert.Matches(isFile ? @"input.csv.*[Rr]ow \d" : flag, run.Error);
    }

    [Fact]
    public async Task Solve_WithElevenRoles_IsRefused()
    {
        var roles = Write("roles.csv", "role\n" + string.Join('\n', "abcdefghijk".ToCharArray()));

        Assert.Contains("more than 10 roles", (await Run.Of(["solve", .. Course(Names), "--roles", roles])).Error);
    }

    [Theory]
    [InlineData("title,Date\nSleep,12 January 2099", "2099-01-12")]
    [InlineData("title;Datum\nSleep;12.01.2099", "2099-01-12")]
    [InlineData("title,date\nSleep,\"Jan 12, 2099\"", "2099-01-12")]
    [InlineData("title,date\nSleep,1/2/2099\nDreams,1/22/2099", "2099-01-02")]
    [InlineData("Week 1 (12 Jan 2099):\n- Sleep", "2099-01-12")]
    [InlineData("Monday, January 12th 2099\n- Sleep", "2099-01-12")]
    public async Task Check_ASyllabus_ReadsItsDatesInAnyUsualSpelling(string syllabus, string date)
    {
        var run = await Run.Of("check", Write("syllabus.txt", syllabus), "--format", "json");

        Assert.Equal(("Sleep", date), ((string)run.Json["topics"][0]["title"], (string)run.Json["topics"][0]["date"]));
    }

    [Fact]
    public async Task Check_DatesThatReadTwoWays_AsksAndTakesTheAnswer()
    {
        string[] check = ["check", Write("topics.csv", "title,date\nSleep,03/04/2099"), "--format", "json"];

        var (asked, answered) = (await Run.Of(check), await Run.Of([.. check, "--read-as", "month-first"]));

        Assert.Equal(2, asked.ExitCode);
        Assert.Contains("day-first", asked.Error);
        Assert.Equal("2099-03-04", (string)answered.Json["topics"][0]["date"]);
    }

    public void Dispose() => folder.Dispose();

    private static string[] Lines(Run run) => run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private string[] Course(string[] names) =>
    [
        Write("topics.csv", "code,date\nA,2099-01-12\nB,2099-01-19\nC,2099-01-26\nD,2099-02-02\nE,2099-02-09"),
        Write("rankings.csv", "student,choice 1,choice 2,choice 3" + string.Concat(names.Select(name => $"\n{name},A,B,C"))),
    ];

    private string Write(string name, string text)
    {
        File.WriteAllText(folder[name], text);
        return folder[name];
    }
}
