namespace TopicBot.Tests.CommandLine;

public sealed class GroupFlagTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact]
    public async Task Solve_KeepingItsCsvAfterADrop_LeavesEveryoneElseInTheirGroupAndOnTheirDate()
    {
        string[] names = ["Ada", "Ben", "Cleo", "Dev", "Eli", "Fay", "Gus"];
        string[] flags = ["--group-size", "2-4", "--max-groups", "2", "--first-class", "2099-01-12", "--format", "csv"];
        var teams = Write("students.csv", "student,team\nAda,1\nGus,1");
        var first = await Run.Of(["solve", .. Course(names), "--students", teams, .. flags]);
        var kept = Write("kept.csv", first.Output);

        var second = await Run.Of(["solve", .. Course(names[..^1]), "--keep", kept, "--seed", "other", .. flags]);

        var rows = Lines(first);
        Assert.Contains("theme,date,group", rows[0]);
        Assert.Equal(2, rows.Skip(1).Select(row => row.Split(',')).DistinctBy(row => (row[5], row[6])).Count());
        Assert.Equal(rows[1].Split(',')[6], rows[^1].Split(',')[6]);
        Assert.Equal(rows[..^1], Lines(second));
    }

    [Fact]
    public async Task Solve_AsAHandoutForTheClass_HasARowForEachGroup()
    {
        string[] flags = ["--group-size", "2", "--max-groups", "2", "--format", "markdown"];

        var run = await Run.Of(["solve", .. Course(["Ada", "Ben", "Cleo", "Dev"]), .. flags]);

        Assert.Matches(@"Robots, group 1.*\| \w+, \w+ \|\n.*Robots, group 2.*\| \w+, \w+ \|\n", run.Output);
    }

    [Theory]
    [InlineData("0", "--group-size: \"0\" leaves no room for anyone.")]
    [InlineData("4-3", "--group-size: \"4-3\" has the larger number first. Write 3-4.")]
    public async Task Solve_WithABadGroupSize_SaysTheFix(string size, string error)
    {
        var run = await Run.Of(["solve", .. Course(["Ada"]), "--group-size", size]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(error, run.Error);
    }

    [Fact]
    public async Task Check_AGroupSizeColumnOfOneNumber_SaysHowItWasRead()
    {
        var run = await Run.Of("check", Write("topics.csv", "title,group size\nRobots,3"));

        Assert.Contains("a size of 3 was read as at most 3. For exactly 3, write 3-3.", run.Error);
    }

    public void Dispose() => folder.Dispose();

    private static string[] Lines(Run run) => run.Output.Trim().Split('\n', StringSplitOptions.TrimEntries);

    private string[] Course(string[] names) =>
    [
        Write("topics.csv", "title\nRobots\nMaps"),
        Write("rankings.csv", "student,choice 1,choice 2\n" + string.Join('\n', names.Select(name => $"{name},Robots,Maps"))),
    ];

    private string Write(string name, string text)
    {
        File.WriteAllText(folder[name], text);
        return folder[name];
    }
}
