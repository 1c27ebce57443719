using System.Text.Json.Nodes;

namespace TopicBot.Tests.CommandLine;

/// <summary>
/// Classes whose optima were computed by other solvers. The figures are worked out here from the files and the output.
/// </summary>
public sealed class CaseTests
{
    public static TheoryData<string, int> Entries()
    {
        if (Needs.FindShared("cases") is not { } cases)
        {
            return new() { { "missing", 0 } };
        }

        return [.. Directory.GetDirectories(cases).Order().SelectMany(folder =>
            Enumerable.Range(0, Expected(folder).Count).Select(entry => (Path.GetFileName(folder), entry)))];
    }

    [Theory]
    [MemberData(nameof(Entries))]
    public async Task Solve_ACase_GivesItsExpectedFigures(string name, int entry)
    {
        var folder = Path.Combine(Needs.Shared("cases"), name);
        var expected = Expected(folder)[entry];
        string[] flags = [.. expected["flags"].AsArray().GetValues<string>()];
        string[] course =
        [
            Path.Combine(folder, "topics.csv"),
            Path.Combine(folder, "rankings.csv"),
            .. flags,
            "--format",
            "json",
        ];

        var check = await Run.Of(["check", .. course]);
        var solve = await Run.Of(["solve", .. course, .. Run.NoTimeLimit]);

        if (expected["impossible"] is not null)
        {
            Assert.Equal((3, 3, "impossible"), (check.ExitCode, solve.ExitCode, (string)JsonNode.Parse(solve.Output)["status"]));
            Assert.All(expected["mustName"].AsArray().GetValues<string>(), word => Assert.Contains(word, solve.Error));
            return;
        }

        var seats = Seats(check.Json, solve.Json);
        var minPicks = flags.Contains("next")
            ? int.MaxValue
            : int.Parse(flags.SkipWhile(flag => flag != "--min-picks").ElementAtOrDefault(1) ?? "1", null);
        Assert.Equal("optimal", (string)solve.Json["status"]);
        Assert.Equal((int)expected["shieldedOffList"], seats.Count(seat => !seat.IsRanked && seat.Picks >= minPicks));
        if (expected["cost"] is { } cost)
        {
            Assert.Equal(
                (double)cost, seats.Sum(seat => Math.Pow(seat.Rank, flags.Contains("squared") ? 2 : 1) / seat.Weight), 3);
        }
        else
        {
            var ranks = Enumerable.Range(1, seats.Max(seat => seat.Rank));
            Assert.Equal(
                expected["countsByRank"].AsArray().GetValues<int>(),
                ranks.Select(rank => seats.Count(seat => seat.Rank == rank)));
        }
    }

    [Theory]
    [InlineData("pairs-300")]
    [InlineData("pairs-600")]
    [InlineData("supervised-300")]
    [InlineData("supervised-1000")]
    public async Task Solve_ACourseThatNeedsASearch_ProvesItsExpectedFigures(string name)
    {
        var (folder, course) = HardCourse(name);
        var expected = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(folder, "expected.json")));

        var solve = await Run.Of(["solve", .. course, .. Run.NoTimeLimit]);
        var seats = Seats((await Run.Of(["check", .. course])).Json, solve.Json);

        Assert.Equal(
            ("optimal", (int)expected["shieldedOffList"], (int)expected["cost"]),
            ((string)solve.Json["status"], seats.Count(seat => !seat.IsRanked), seats.Sum(seat => seat.Rank)));
    }

    [Fact]
    public async Task Solve_OneStudentTooManyForFours_IsImpossibleAndNamesTheCure()
    {
        var solve = await Run.Of(["solve", .. HardCourse("odd-one-out-1000").Arguments]);

        Assert.Equal(3, solve.ExitCode);
        Assert.Contains("1,001 students do not divide into groups of 4: allow one group of 5.", solve.Error);
    }

    [Theory]
    [InlineData("top-mixed-lists", 0)]
    [InlineData("top-mixed-lists", 1)]
    [InlineData("groups-of-three", 0)]
    [InlineData("groups-of-three", 1)]
    [InlineData("groups-of-three", 2)]
    [InlineData("groups-capstone", 0)]
    [InlineData("groups-capstone", 1)]
    [InlineData("groups-odense-2016", 0)]
    public async Task Solve_ACourse_GivesItsExpectedFiguresInGroupsThatKeepTheRules(string name, int entry)
    {
        var folder = Needs.Shared($"courses/{name}");
        var expected = Expected(folder)[entry];
        string[] flags = [.. expected["flags"].AsArray().GetValues<string>()];
        string[] course = [.. Files(folder), .. flags, "--format", "json"];
        var minPicks = int.Parse(flags.SkipWhile(flag => flag != "--min-picks").ElementAtOrDefault(1) ?? "1", null);

        var solve = await Run.Of(["solve", .. course, .. Run.NoTimeLimit]);
        if (expected["impossible"] is not null)
        {
            Assert.Equal((3, "impossible"), (solve.ExitCode, (string)JsonNode.Parse(solve.Output)["status"]));
            return;
        }

        // These lists have no ties, so a rank counts picks.
        var check = (await Run.Of(["check", .. course])).Json;
        var seats = Seats(check, solve.Json);
        var shielded = seats.Where(seat => seat.Picks >= minPicks);
        var outsideShield = shielded.Count(seat => flags.Contains("top") ? seat.Rank > minPicks : !seat.IsRanked);
        var cost = seats.Sum(seat => flags.Contains("squared") ? seat.Rank * seat.Rank : seat.Rank);
        var figures = expected["figures"];
        Assert.Equal("optimal", (string)solve.Json["status"]);
        Assert.Equal(
            ((int)figures["places"], (int)figures["shield broken"], (int)figures["cost"]), (seats.Count, outsideShield, cost));
        AssertGroupsKeepTheRules(check, solve.Json);
    }

    [Theory]
    [InlineData("several-conference-bids")]
    [InlineData("several-discussants")]
    [InlineData("several-role-rota")]
    [InlineData("several-shared-out")]
    [InlineData("several-two-each")]
    [InlineData("tags-capstone-skills")]
    [InlineData("tags-odense-2016")]
    [InlineData("tags-school-week")]
    [InlineData("tags-too-few-seats")]
    public async Task Solve_ACourseWithSeveralPlacesOrTags_GivesTheFiguresOfEachRun(string name)
    {
        var folder = Needs.Shared($"courses/{name}");
        foreach (var expected in Expected(folder).Where(run => run["impossible"] is null))
        {
            string[] flags = [.. expected["flags"].AsArray().GetValues<string>()];
            string[] course = [.. Files(folder), .. flags, "--format", "json"];

            var solve = (await Run.Of(["solve", .. course, .. Run.NoTimeLimit])).Json;

            var figures = new PlaceFigures((await Run.Of(["check", .. course])).Json, solve, flags);
            Assert.Equal("optimal", (string)solve["status"]);
            Assert.Equal(
                expected["figures"].AsObject().ToDictionary(each => each.Key, each => (int)each.Value), figures.ByName());
        }
    }

    [Theory]
    [InlineData("several-two-each", "--topics-each 2 --gap 60", "lower it to 30", "--topics-each 2 --gap 30")]
    [InlineData("several-shared-out", "--topics-each 1", "Let some take 2 topics", "--topics-each 1-2")]
    [InlineData("tags-too-few-seats", "--overflow refuse", "Start a waiting list", "--overflow wait")]
    public async Task Solve_AnImpossibleCourse_NamesACureThatWorks(
        string name, string flags, string cure, string cured)
    {
        string[] solve = ["solve", .. Files(Needs.Shared($"courses/{name}")), .. Run.NoTimeLimit];

        var (before, after) = (await Run.Of([.. solve, .. flags.Split(' ')]), await Run.Of([.. solve, .. cured.Split(' ')]));

        Assert.Equal((3, 0), (before.ExitCode, after.ExitCode));
        Assert.Contains(cure, before.Error);
    }

    private static void AssertGroupsKeepTheRules(JsonNode check, JsonNode solve)
    {
        var topics = check["topics"].AsArray().ToDictionary(topic => (string)topic["code"]);
        var groups = solve["assignments"].AsArray().Select(place => (Topic: (string)place["topic"], Number: (int)place["group"]));
        foreach (var ((code, number), size) in groups.CountBy(group => group))
        {
            Assert.InRange(size, (int)topics[code]["minSeats"], (int)topics[code]["seats"]);
            Assert.InRange(number, 1, (int)topics[code]["maxGroups"]);
        }

        var teams = check["students"].AsArray().Zip(groups).GroupBy(each => (string)each.First["team"], each => each.Second);
        Assert.All(teams.Where(team => team.Key is not null), team => Assert.Single(team.Distinct()));
    }

    /// <summary>The topics and rankings, and each further file after the flag of its name.</summary>
    private static IEnumerable<string> Files(string folder)
    {
        string[] flagged = ["students", "rules", "roles"];
        string PathOf(string name) => Path.Combine(folder, $"{name}.csv");
        var further = flagged.Where(name => File.Exists(PathOf(name))).SelectMany(name => new[] { $"--{name}", PathOf(name) });
        return [PathOf("topics"), PathOf("rankings"), .. further];
    }

    private static (string Folder, string[] Arguments) HardCourse(string name)
    {
        var folder = Needs.Shared($"hard/{name}");
        return (folder, [.. Files(folder), "--format", "json"]);
    }

    private static JsonArray Expected(string folder) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "expected.json"))).AsArray();

    /// <summary>Of the students who ranked something.</summary>
    private static List<Seat> Seats(JsonNode check, JsonNode solve)
    {
        var weights = check["topics"].AsArray().ToDictionary(topic => (string)topic["code"], topic => (double)topic["weight"]);
        var (students, assignments) = (check["students"].AsArray(), solve["assignments"].AsArray());
        Assert.Equal(students.Select(each => (string)each["student"]), assignments.Select(each => (string)each["student"]));
        return [.. students.Zip(assignments, (student, placed) =>
        {
            var tiers = student["ranking"].AsArray().Select(tier => tier.AsArray().GetValues<string>().ToList()).ToList();
            var index = tiers.FindIndex(tier => tier.Contains((string)placed["topic"]));
            int? rank = index >= 0 ? index + 1 : null;
            Assert.Equal(rank, (int?)placed["rank"]);
            return new Seat(
                rank ?? tiers.Count + 1, rank is not null, tiers.Sum(tier => tier.Count), weights[(string)placed["topic"]]);
        }).Where(seat => seat.Picks > 0)];
    }

    private sealed record Seat(int Rank, bool IsRanked, int Picks, double Weight);
}
