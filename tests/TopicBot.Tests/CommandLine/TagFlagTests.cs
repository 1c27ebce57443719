using TopicBot.Assigning.Courses;
using TopicBot.Files.Results;

namespace TopicBot.Tests.CommandLine;

/// <summary>Four seats for five students. Eli has the lowest priority, and so waits.</summary>
public sealed class TagFlagTests : IDisposable
{
    private const string Topics = "code,title,seats,only for\nR,Robots,2,year 6\nM,Maps,2,";
    private const string Rankings = "student,choice 1,choice 2\nAda,R,M\nBen,R,M\nCleo,R,M\nDev,M\nEli,M";
    private const string Students =
        "student,tags,priority\nAda,year 6; backend,3\nBen,year 6; backend,2\nCleo,year 6,1\nDev,,1\nEli,backend,";

    private readonly ScratchFolder folder = new();

    [Fact]
    public async Task Solve_WithAllFourRules_KeepsThemAndNamesWhoWaits()
    {
        var run = await Run.Of(["solve", .. Course(), "--overflow", "wait", "--format", "json"]);

        Assert.Equal("Ada R, Ben M, Cleo R, Dev M", string.Join(", ", run.Topics.Select(each => $"{each.Key} {each.Value}")));
        Assert.Equal("Eli", (string)Assert.Single(run.Json["waiting"].AsArray()));
        Assert.DoesNotContain("Warning", run.Error);
    }

    [Theory]
    [InlineData("html", "and 1 waiting")]
    [InlineData("latex", "and 1 waiting")]
    [InlineData("markdown", "and 1 waiting")]
    [InlineData("json", "\"waitingCount\": 1")]
    [InlineData("table", "1 student is on the waiting list.")]
    public async Task Solve_ForTheClass_CountsWhoWaitsAndShowsNoNameOrTag(string format, string count)
    {
        var run = await Run.Of(["solve", .. Course(), "--overflow", "wait", "--format", format, "--ranks", "hide"]);

        Assert.Contains(count, run.Output);
        Assert.DoesNotMatch(@"\bEli\b|backend", run.Output + run.Error);
    }

    [Fact]
    public async Task Solve_TooFewSeats_OffersAWaitingList()
    {
        var run = await Run.Of(["solve", .. Course()]);

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("Start a waiting list", run.Error);
    }

    [Fact]
    public async Task Solve_AWaitingListWithTwoTopicsEach_IsRefused()
    {
        var run = await Run.Of(["solve", .. Course(), "--overflow", "wait", "--topics-each", "2"]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("A waiting list does not go with", run.Error);
    }

    [Fact]
    public async Task Solve_AnExportedWorkbook_GivesWhatItsFilesGive()
    {
        Topic[] topics = [new("R", "Robots") { Seats = 2, OnlyFor = new("year 6") }, new("M", "Maps") { Seats = 2 }];
        Student[] students =
        [
            new("Ada", "Ada", Ranking.InOrder("R", "M")) { Tags = new("year 6", "backend"), Priority = 3 },
            new("Ben", "Ben", Ranking.InOrder("R", "M")) { Tags = new("year 6", "backend"), Priority = 2 },
            new("Cleo", "Cleo", Ranking.InOrder("R", "M")) { Tags = new("year 6"), Priority = 1 },
            new("Dev", "Dev", Ranking.InOrder("M")) { Priority = 1 },
            new("Eli", "Eli", Ranking.InOrder("M")) { Tags = new("backend") },
        ];
        var policy = new CoursePolicy { Overflow = Overflow.Wait }.WithQuotas([new(QuotaKind.AtLeast, "backend", 1)]);
        var workbook = CourseWorkbook.Write(new(new(topics, [], []), students) { Policy = policy, Seed = "1" }, "Week");
        await File.WriteAllBytesAsync(folder["course.xlsx"], workbook.Content, TestContext.Current.CancellationToken);

        var fromWorkbook = await Run.Of("solve", folder["course.xlsx"]);

        var fromFiles = await Run.Of(["solve", .. Course(), "--overflow", "wait", "--title", "Week"]);
        Assert.Contains("1 student is on the waiting list.", fromFiles.Output);
        Assert.Equal(fromFiles.Output, fromWorkbook.Output);
    }

    [Theory]
    [InlineData("backend", "bakend", "No student has the tag \"backend\". Did you mean \"bakend\"?")]
    [InlineData("Cleo,year 6", "Cleo,Year6", "\"year 6\" and \"Year6\" differ only in case or spacing")]
    [InlineData("Cleo,year 6", "Cleo,yaer 6", "Cleo ranked a topic that is only for others")]
    public async Task Check_AMisspeltTag_Warns(string right, string wrong, string warning) =>
        Assert.Contains(warning, (await Run.Of(["check", .. Course(Students.Replace(right, wrong))])).Error);

    public void Dispose() => folder.Dispose();

    private string[] Course(string students = Students) =>
    [
        Write("topics.csv", Topics),
        Write("rankings.csv", Rankings),
        "--students", Write("students.csv", students),
        "--rules", Write("rules.csv", "rule,tag,count\nat least,backend,1"),
    ];

    private string Write(string name, string text)
    {
        File.WriteAllText(folder[name], text);
        return folder[name];
    }
}
