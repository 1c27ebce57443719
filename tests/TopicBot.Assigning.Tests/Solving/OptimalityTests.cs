using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class OptimalityTests
{
    [Theory]
    [InlineData(Objective.Sum)]
    [InlineData(Objective.Squared)]
    [InlineData(Objective.Fairest)]
    [InlineData(Objective.Firsts)]
    public void Solve_RandomCourses_EqualsBruteForce(Objective objective)
    {
        HashSet<(bool IsPossible, bool NeedsIntegers)> seen = [];
        RandomCourses.ForAll(300, (course, _) =>
        {
            var progress = new ProgressRecorder();
            var outcome = AssertBest(course.With(objective), keep: null, progress);
            seen.Add((outcome is Assignment, progress.Reports.Count > 0));
        });

        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void Solve_KeepingAnEarlierResult_MovesTheFewestAndIsBestWithinThat() =>
        RandomCourses.ForPossible(400, (course, random) => AssertBest(course, RandomCourses.EarlierResult(course, random)));

    [Fact]
    public void Solve_KeepingItsOwnResultUnderAnotherSeed_MovesNobody() => RandomCourses.ForPossible(100, (course, _) =>
    {
        var earlier = course.Solved();

        Assert.Equal(earlier.Places, (course with { Seed = "new" }).Solved(Untimed with { Keep = earlier.Allocation }).Places);
    });

    [Fact]
    public void Search_FromTheSmallestNetwork_IsJustAsGood() => RandomCourses.ForAll(400, (course, random) =>
    {
        var keep = random.Next(3) == 0 ? RandomCourses.EarlierResult(course, random) : null;
        var budget = EndlessBudget;

        var result = new AssignmentSearch(course.WithRankingsOnMenu(), SearchDepth.Lot, budget)
        {
            Keep = keep?.ToAllocation(),
            InitialLimits = new(Tiers: 1, SeatFactor: 1),
        }.Run();

        var score = result.Assignment is null ? null : new ReferenceScore(course, result.Assignment.ByStudent(), keep);
        Assert.Equal(BruteForce.Best(course, keep)?.MeasuresAndCrowding, score?.MeasuresAndCrowding);
    });

    [Theory]
    [InlineData(Objective.Fairest, "T299 T300")]
    [InlineData(Objective.Firsts, "T300 T299")]
    public void Solve_HundredsOfRanksInUse_OneRankAtTheFarEndStillDecides(Objective objective, string expected)
    {
        // Every other student is pinned to a rank of their own, and the last two choose between 299 + 299 and 298 + 300.
        var order = string.Join(' ', Topics(297).Select(topic => topic.Code));
        Student[] rivals = [Student("Ann", $"{order} T298 T299 T300"), Student("Bob", $"{order} T299 T300 T298")];
        var course = Course(Topics(300), [.. rivals, .. Students(298, $"{order} T298")])
            .With([.. Enumerable.Range(1, 298).Select(number => Pin($"S{number}", $"T{number}"))]);

        Assert.StartsWith(expected, course.With(objective).Solved().Codes());
    }

    [Theory]
    [InlineData(Objective.Fairest)]
    [InlineData(Objective.Firsts)]
    public void Solve_EveryoneHasTheSameLongRanking_FillsItFromTheTop(Objective objective)
    {
        var course = Course(Topics(100), Students(90, string.Join(' ', Topics(100).Select(topic => topic.Code))));

        Assert.Equal(Enumerable.Repeat(1, 90), RankSpread.Of(course, course.With(objective).Solved()).ByRank);
    }

    [Theory]
    [InlineData("1.0000001", "1")]
    [InlineData("1000000", "0.000001")]
    [InlineData("0.3333333333333333333333333333", "0.333333")]
    public void Solve_WeightsCloseOrFarApart_TakesTheHeavierTopic(string heavy, string light)
    {
        static Topic Weighted(string code, string weight) =>
            Topic(code) with { Weight = decimal.Parse(weight, CultureInfo.InvariantCulture) };
        var course = Course([Weighted("A", light), Weighted("B", heavy), Weighted("C", light)], Student("Ann", "A=B=C"));

        Assert.All(["1", "2", "3", "4"], seed => Assert.Equal("B", (course with { Seed = seed }).Solved().Codes()));
    }

    [Fact]
    public void Solve_NoStudents_IsAnEmptyAssignment() => Assert.Empty(Course("A B").Solved().Places);

    [Fact]
    public void Solve_TheLargestNumbers_DoNotOverflow()
    {
        Topic[] topics =
        [
            .. Topics(3, int.MaxValue, minSeats: 2).Select(topic => topic with { Theme = "Red", Supervisor = "Kay" }),
        ];
        var course = Course(topics, Student("Ann", "T1 T2"), Student("Bob", "T2"))
            .With(new Theme("Red", Max: int.MaxValue)).With(new Supervisor("Kay", int.MaxValue));

        Assert.Equal("T2 T2", course.Solved().Codes());
        Assert.Equal(2, ClashFinder.SizesFor(course.Menu, course.Policy, EndlessBudget).Least);
    }

    private static SolveOutcome AssertBest(Course course, Dictionary<string, string> keep, ProgressRecorder progress = null)
    {
        var outcome = CourseSolver.Solve(course, Untimed with { Keep = keep?.ToAllocation(), Progress = progress });
        if (BruteForce.Best(course, keep) is not { } best)
        {
            return Assert.IsType<Clash>(outcome);
        }

        var assignment = Assert.IsType<Assignment>(outcome);
        var score = new ReferenceScore(course, assignment.ByStudent(), keep);
        Assert.True(assignment.IsProven);
        Assert.Empty(BruteForce.Broken(course, assignment.ByStudent()));
        Assert.Equal(best.MeasuresAndCrowding, score.MeasuresAndCrowding);
        Assert.Equal(
            course.Students.Select(student => student.Ranking.Codes.Contains(assignment.ByStudent()[student.Id])
                ? score.Ranks[student.Id]
                : (int?)null),
            assignment.Places.Select(placed => placed.Rank));
        return assignment;
    }
}
