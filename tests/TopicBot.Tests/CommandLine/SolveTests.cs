using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Screens;
using TopicBot.Files.Results;
using TopicBot.Simulation;

namespace TopicBot.Tests.CommandLine;

public sealed class SolveTests : IDisposable
{
    private static readonly string[] Paper = ["solve", Run.Example("paper.txt"), "--max-per-theme", "2", .. Run.NoTimeLimit];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Solve_ThePapersExample_ShowsThePapersAnswerWithBars()
    {
        var run = await Run.Of(Paper);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(
            """
            Student  Choice      Topic
            Jim      1st         Mat06
            Mary     2nd         Hwa03
            Jane     1st         Fra00
            John     no ranking  Vog04

            1st         2  ██
            2nd         1  █
            no ranking  1  █

            No better assignment exists under the course's rules.
            Objective: sum. Ties went by lot, with the seed 1.

            """,
            run.Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task Solve_OtherSeeds_DrawOtherLots()
    {
        var runs = await Task.WhenAll(
            Enumerable.Range(1, 8).Select(seed => Run.Of([.. Paper, "--seed", $"{seed}", "--format", "json"])));

        Assert.Equal(["Pou06", "Vog04"], runs.Select(run => run.Topics["John"]).Distinct().Order());
    }

    [Fact]
    public async Task Solve_WithRulesWhyAndTradeoffs_ExplainsBesideTheJson()
    {
        var rules = Write("rules.csv", "rule,student,topic\nforbid,Jim,Mat06");

        var run = await Run.Of([.. Paper, "--rules", rules, "--why", "jim", "--tradeoffs", "--format", "json"]);

        Assert.Equal("Mat06", run.Topics["Mary"]);
        Assert.Contains("1st, Mat06: No assignment within the course's rules gives it to you.", run.Error);
        Assert.Matches(@"sum \(in use\) +[12] +1\.67 ", run.Error);
        Assert.Matches(@"fairest +1 +1\.67 +2nd", run.Error);
        Assert.Contains("Keeping Jim from Mat06 costs 1 rank.", run.Error);
    }

    [Theory]
    [InlineData("r.txt", "Jim      1st")]
    [InlineData("r.csv", "Jim,Jim,Mat06,Mat06,Ambient displays,2027-03-30,1")]
    [InlineData("r.json", "\"date\": \"2027-03-30\"")]
    [InlineData("r.md", "| Jim | Mat06 | Tue 30 Mar 2027 |\n")]
    [InlineData("r.tex", @"Jim & Mat06 & Tue 30 Mar 2027 \\")]
    [InlineData("r.html", "<title>Seminar</title>")]
    [InlineData("r.ics", "DTSTART:20270330T120000Z")]
    [InlineData("r.xlsx", "xl/workbook.xml")]
    public async Task Solve_ToAFileWithASchedule_TakesTheFormatFromItsEnding(string name, string expected)
    {
        var run = await Run.Of(
        [
            .. Paper, "--output", folder[name], "--title", "Seminar", "--first-class", "2027-03-09", "--meets", "Tue 14:00",
            "--holidays", "16 Mar", "--per-class", "2", "--fix", "Mat06: 30 Mar", "--time-zone", "Berlin",
        ]);

        Assert.Equal((0, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, await File.ReadAllTextAsync(folder[name]));
    }

    [Theory]
    [InlineData("apart,Jim; Mary,", false)]
    [InlineData("pin,Jim,Mat06", false)]
    [InlineData("forbid,Jim,Mat06", true)]
    public async Task Solve_WithARule_SaysThatStudentsWerePlacedOnlyIfAPinOrForbidMattered(string rule, bool isSaid)
    {
        var run = await Run.Of([.. Paper, "--rules", Write("rules.csv", $"rule,student,topic\n{rule}"), "--format", "markdown"]);

        Assert.Contains("No better assignment exists", run.Output);
        Assert.Equal(isSaid, run.Output.Contains("The instructor placed some students."));
    }

    [Fact]
    public async Task Solve_RulesInPlaceOfRankings_Exits2AndNamesTheFlag()
    {
        var run = await Run.Of("solve", Write("t.txt", "A\nB"), Write("r.csv", "rule,student,topic\nforbid,Ada,A"));

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("Give it to --rules", run.Error);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("markdown")]
    public async Task Solve_ARepairWithRanksHidden_ShowsNoSpread(string format)
    {
        string[] solve = ["solve", Run.Example("topics.csv"), Run.Example("rankings.csv")];
        string[] forClass = [.. solve, "--format", format, "--ranks", "hide"];
        await Run.Of([.. solve, "--output", folder["earlier.csv"]]);

        Assert.Contains("1st", (await Run.Of(forClass)).Output);
        Assert.DoesNotContain("1st", (await Run.Of([.. forClass, "--keep", folder["earlier.csv"]])).Output);
    }

    [Fact]
    public async Task Solve_RanksHidden_WritesNone() =>
        Assert.StartsWith(
            "student,id,topic,title,theme,date\r\n", (await Run.Of([.. Paper, "--format", "csv", "--ranks", "hide"])).Output);

    [Fact]
    public async Task Solve_KeepingAnEarlierResult_MovesOnlyWhoMustAndKeepsTheDates()
    {
        string[] term = ["--first-class", "2100-01-05"];
        var topics = Write("topics.csv", "code,required\nA,yes\nB,\nC,\nD,\nE,");
        await Run.Of(["solve", topics, Write("1.txt", "Ada: A\nBo: B A\nCy: C\nDi: D"), "--output", folder["1.csv"], .. term]);

        var run = await Run.Of(
            [
                "solve",
                topics,
                Write("2.txt", "Bo: B A\nCy: C\nDi: E D\nEd: C A"),
                "--keep",
                folder["1.csv"],
                "--format",
                "csv",
                .. term,
            ]);

        Assert.Equal(
            ["Bo,Bo,B,B,,2100-01-12,1", "Cy,Cy,C,C,,2100-01-19,1", "Di,Di,D,D,,2100-01-26,2", "Ed,Ed,A,A,,2100-01-05,2", ""],
            run.Output.Split("\r\n").Skip(1));
        Assert.Contains("0 moved, 1 joined, 1 left", run.Error);
    }

    [Fact]
    public async Task Solve_KeepingRandomResults_MovesAsFewAsBruteForce()
    {
        var random = new Random(1);
        string[] codes = ["A", "B", "C", "D", "E"], names = ["Ada", "Bo", "Cy", "Di"];
        string[] Shuffled() => [.. codes.OrderBy(_ => random.Next())];
        for (var round = 0; round < 40; round++)
        {
            var (earlier, required, withdrawn) = (Shuffled(), Shuffled()[..2], Shuffled()[0]);
            string[] menu = [.. codes.Except([withdrawn]), "F"];
            var topics = Write(
                "t.csv", string.Join('\n', menu.Select(code => $"{code},{required.Contains(code)}").Prepend("code,required")));
            var rankings = Write(
                "r.txt", string.Join('\n', names.Select(name => $"{name}: {string.Join(' ', Shuffled().Intersect(menu))}")));
            var kept = Write(
                "k.csv", string.Join('\n', names.Zip(earlier, (name, code) => $"{name},{code}").Prepend("student,topic")));
            int Moves(IEnumerable<string> given) => given.Zip(earlier).Count(pair => pair.First != pair.Second);
            var valid = names
                .Aggregate(Enumerable.Repeat<string[]>([], 1), (ways, _) =>
                    ways.SelectMany(way => menu.Except(way), (way, code) => way.Append(code).ToArray()))
                .Where(way => required.Intersect(menu).All(way.Contains));

            var run = await Run.Of("solve", topics, rankings, "--keep", kept, "--format", "json");

            Assert.Equal(valid.Min(Moves), Moves(names.Select(name => run.Topics[name])));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Solve_TheInstructorsExport_GivesTheSameAssignmentWithNoFlags(bool isRepair)
    {
        var drawn = PaperClass.Draw(new(3), students: 20, picks: 3);
        var course = drawn with
        {
            Students = [.. drawn.Students.Select((student, index) => index switch
            {
                < 4 => student with { Ranking = Ranking.Empty },
                < 8 => student with { Ranking = new([student.Ranking.Codes]) },
                < 12 => student with { Vetoes = [student.Ranking.Tiers[0][0]] },
                < 16 => student with { MinPicks = index - 11 },
                _ => student,
            })],
            Rules = [new(PersonalRuleKind.Pin, ["S20"], "T1")],
            Policy = drawn.Policy with { Objective = Objective.Fairest, Unranked = UnrankedPolicy.Top, MinPicks = 3 },
        };
        Allocation keep = isRepair ? new([new("S19", "T9"), new("S18", "T14")]) : null;
        await File.WriteAllBytesAsync(folder["export.xlsx"], CourseWorkbook.Write(course, "Seminar", keep).Content);

        var run = await Run.Of("solve", folder["export.xlsx"], "--format", "json");

        var expected = (Assignment)CourseSolver.Solve(course, new() { Keep = keep });
        Assert.Equal(expected.Allocation.ToDictionary(placed => placed.Student, placed => placed.Topic), run.Topics);
        Assert.Equal(course.Seed, (string)run.Json["seed"]);
    }

    [Fact]
    public async Task Solve_SixHundredStudentsAndTopicsByTitle_GivesEachTheirOwn()
    {
        var numbers = Enumerable.Range(0, 600);
        var topics = Write("t.txt", string.Join('\n', numbers.Select(number => $"- Project number {number}")));
        var rankings = Write(
            "r.txt", string.Join('\n', numbers.Select(number => $"Student {number}: Project number {number * 7 % 600}")));

        Assert.Equal(600, (int)(await Run.Of("solve", topics, rankings, "--format", "json")).Json["spread"]["byRank"][0]);
    }

    [Fact]
    public async Task Solve_AnAmbiguousFile_OffersFlagsThatChoose()
    {
        string[] solve = ["solve", Write("t.txt", "A\nB\nC"), Write("r.csv", "Name,A,B,C\nAda,5,3,3"), "--format", "json"];

        var (asked, chosen) = (await Run.Of(solve), await Run.Of([.. solve, "--read-as", "highest-first"]));

        Assert.Equal((2, ""), (asked.ExitCode, asked.Output));
        Assert.Contains("--read-as highest-first  The highest number is best", asked.Error);
        Assert.Equal("A", chosen.Topics["Ada"]);
    }

    [Fact]
    public async Task Solve_ANameWithEscapeCodes_CannotSteerTheTerminal() =>
        Assert.Contains(
            "Ada [2J", (await Run.Of("solve", Write("t.txt", "A"), Write("r.csv", "student,choice 1\nAda\e[2J,A"))).Output);

    [Theory]
    [InlineData("--objective best", "Write one of sum, squared, fairest, firsts.")]
    [InlineData("--min-picks -1", "Write a whole number from 0")]
    [InlineData("--tradeofs", "There is no flag --tradeofs. Did you mean --tradeoffs?")]
    [InlineData("missing.csv", "There is no file \"missing.csv\".")]
    [InlineData(".", ". is a folder.")]
    [InlineData("--why Jin", "Did you mean \"Jim\"?")]
    [InlineData("--format xlsx", "Add --output result.xlsx.")]
    [InlineData("--format ics", "A calendar needs dates.")]
    [InlineData("--output result.pdf", "For a PDF")]
    [InlineData("--output no/such/folder.csv", "cannot be written")]
    [InlineData("r.csv --output ./r.csv", "not one of those to be read")]
    [InlineData("--meets Tue", "--meets needs --first-class")]
    [InlineData("--first-class 3/4/2100", "--read-as day-first")]
    [InlineData("--first-class 2100-01-05 --last-class 2100-01-12", "Too few classes")]
    [InlineData("--time-zone Berln", "Did you mean Europe/Berlin?")]
    public async Task Solve_ABadFlag_Exits2AndSaysWhatToWrite(string flags, string expected)
    {
        var run = await Run.Of([.. Paper, .. flags.Split(' ')]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, run.Error);
    }

    [Fact]
    public async Task Solve_NoStudents_AsksForTheRankings() =>
        Assert.Contains("There are no students.", (await Run.Of("solve", Run.Example("topics.csv"))).Error);

    [Fact]
    public async Task Check_AMenuAlone_SaysWhichClassesItSuits() =>
        Assert.Contains("a class of 2 to 12.", (await Run.Of("check", Run.Example("topics.csv"), "--max-per-theme", "2")).Output);

    [Fact]
    public async Task Check_AMenuThatNoClassCanMeet_Exits3WithACure()
    {
        var run = await Run.Of("check", Write("t.txt", "Memory:\n- *A1\n- *A2"), "--max-per-theme", "1");

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("  - Allow 2 topics in Memory", run.Output);
    }

    [Fact]
    public async Task Simulate_OneSeed_PrintsOneSpreadBesideThePapers()
    {
        var runs = await Task.WhenAll("1 1 2".Split(' ').Select(seed => Run.Of("simulate", "--classes", "3", "--seed", seed)));

        Assert.Matches(@"First choice +\d\d\.\d% +65\.8%", runs[0].Output);
        Assert.Equal(runs[0], runs[1]);
        Assert.NotEqual(runs[0], runs[2]);
    }

    private string Write(string name, string text)
    {
        File.WriteAllText(folder[name], text);
        return folder[name];
    }
}
