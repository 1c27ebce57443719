using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class LimitTests
{
    private static readonly SolveOptions NoTime = new() { TimeLimit = TimeSpan.Zero };

    /// <summary>The best flow leaves both teams short, so it takes the integer search.</summary>
    private static readonly Course Teams = Course(Topics(2, 3, minSeats: 3), [Student("Ann", "T2 T1"), .. Students(2, "T1 T2")]);

    [Fact]
    public void Solve_AFlowWithNoTime_IsStillProven() => Assert.True(Course("A B", Students(2, "A")).Solved(NoTime).IsProven);

    [Fact]
    public void Solve_TeamsWithNoTime_IsOutOfTimeAndNotImpossible() =>
        Assert.Equal(new OutOfTime(TimeSpan.Zero), CourseSolver.Solve(Teams, NoTime));

    [Fact]
    public void Solve_TeamsWithAllTheTimeThereIs_IsProven() => Assert.All(
        [TimeSpan.MaxValue, Timeout.InfiniteTimeSpan],
        limit => Assert.True(Teams.Solved(new() { TimeLimit = limit }).IsProven));

    [Fact]
    public void Solve_RandomCoursesUnderShortLimits_ClaimsOnlyWhatIsTrue()
    {
        HashSet<string> seen = [];
        RandomCourses.ForAll(400, (course, random) =>
        {
            var best = BruteForce.Best(course);
            var (outcome, hadTimeLeft) = SolveWithin(course, readings: random.Next(12));
            if (outcome is not Assignment assignment)
            {
                Assert.True(outcome is Clash ? best is null : !hadTimeLeft);
                seen.Add(outcome.GetType().Name);
                return;
            }

            Assert.Empty(BruteForce.Broken(course, assignment.ByStudent()));
            AssertHonest(assignment, new(course, assignment.ByStudent()), best, hadTimeLeft);
            seen.Add(nameof(Assignment));
        });

        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void Search_EndedInsideTheSolvers_GivesAnHonestGapAndOnceProvenNeverChanges()
    {
        var course = ExactlyFours(1);
        var whole = course.Solved();
        var best = new ReferenceScore(course, whole.ByStudent());
        List<Assignment> results = [];

        for (var work = 0.0001; results is not [.., { IsProven: true }]; work *= 3)
        {
            var budget = EndlessBudget.OfWork(work);
            var result = new AssignmentSearch(course, SearchDepth.Lot, budget) { TieBudget = EndlessBudget }.Run();
            Assert.False(result.IsImpossible);
            if (result.Assignment is { } assignment)
            {
                AssertHonest(assignment, new(course, assignment.ByStudent()), best, hadTimeLeft: !budget.IsSpent);
                results.Add(assignment);
            }
        }

        Assert.Contains(results, assignment => assignment.Gap > 0);
        Assert.Equal(whole.Places, results[^1].Places);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.0005)]
    public void Solve_WithTooLittleWorkForTheTies_IsStillProvenAndTheSameEveryTime(double work)
    {
        var course = ExactlyFours(1);
        var options = Untimed with { TieWork = work };

        var (one, other) = (course.Solved(options), (course with { Students = [.. course.Students.Reverse()] }).Solved(options));

        Assert.True(one is { IsProven: true, IsRepeatable: true, Gap: null });
        Assert.False(new ReferenceScore(course, one.ByStudent()).IsWorseThan(new(course, course.Solved().ByStudent())));
        Assert.Equal(one.ByStudent(), other.ByStudent());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Solve_Stopped_GivesTheBestSoFarAndSaysThatItMayNotRepeat(bool onlyTiesAreLeft)
    {
        var course = ExactlyFours(1);
        using var stop = new CancellationTokenSource();
        var progress = new ProgressRecorder(news =>
        {
            if (news.HasAssignment && onlyTiesAreLeft == (news.Gap == 0))
            {
                stop.Cancel();
            }
        });

        var assignment = course.Solved(Untimed with { Progress = progress, Stop = stop.Token });

        Assert.Empty(BruteForce.Broken(course, assignment.ByStudent()));
        Assert.Equal((onlyTiesAreLeft, false), (assignment.IsProven, assignment.IsRepeatable));
    }

    [Fact]
    public void Solve_Teams_ReportsItsStartAndThenAGapThatClosesToNothing()
    {
        var progress = new ProgressRecorder();

        ManyTeams().Solved(Untimed with { Progress = progress });

        Assert.Equal(new(HasAssignment: false, Gap: null), progress.Reports[0]);
        Assert.Equal(new(HasAssignment: true, Gap: 0), progress.Reports[^1]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Solve_CancelledBeforeOrDuringTheIntegerSearch_Throws(bool hasAssignment)
    {
        using var source = new CancellationTokenSource();
        var cancel = new ProgressRecorder(progress =>
        {
            if (progress.HasAssignment == hasAssignment)
            {
                source.Cancel();
            }
        });
        var options = Untimed with { Progress = cancel };

        Assert.Throws<OperationCanceledException>(() => CourseSolver.Solve(ManyTeams(), options, source.Token));
    }

    [Fact]
    public void EveryCall_AlreadyCancelled_Throws()
    {
        var (cancelled, assignment) = (new CancellationToken(canceled: true), Teams.Solved());
        Func<object>[] calls =
        [
            () => CourseSolver.Solve(Teams, Untimed, cancelled),
            () => ClashFinder.FindClash(Teams, cancelled),
            () => ClashFinder.FindClash(Teams.Menu, Teams.Policy, cancelled),
            () => ClashFinder.SizesFor(Teams.Menu, Teams.Policy, cancelled),
            () => WhyNotExplainer.Explain(Teams, assignment, "Ann", Untimed, cancelled),
            () => TradeoffAnalyzer.CompareObjectives(Teams, Untimed, cancelled),
            () => TradeoffAnalyzer.CostliestRules(Teams, assignment, Untimed, cancelled),
        ];

        Assert.All(calls, call => Assert.Throws<OperationCanceledException>(call));
    }

    [Fact]
    public void Solve_AListenerThatThrows_EndsTheSolveAndNotTheProcess()
    {
        var broken = new ProgressRecorder(progress => Assert.False(progress.HasAssignment));

        Assert.Throws<Xunit.Sdk.FalseException>(() => CourseSolver.Solve(Teams, Untimed with { Progress = broken }));
    }

    [Fact]
    public void Solve_OnSeveralThreadsAtOnce_GivesOneAnswer() =>
        Assert.Single(
            Enumerable.Range(0, 4).AsParallel().WithDegreeOfParallelism(4).Select(_ => ManyTeams().Solved().Codes()).Distinct());

    private static (SolveOutcome Outcome, bool HadTimeLeft) SolveWithin(Course course, int readings)
    {
        var clock = new TickingClock();
        var outcome = CourseSolver.Solve(course, Untimed with { TimeLimit = TickingClock.Tick * readings, Clock = clock });
        return (outcome, clock.Readings <= readings);
    }

    private static void AssertHonest(Assignment assignment, ReferenceScore score, ReferenceScore best, bool hadTimeLeft)
    {
        if (assignment.IsProven)
        {
            Assert.Equal(best.MeasuresAndCrowding, score.MeasuresAndCrowding);
            return;
        }

        Assert.False(hadTimeLeft);
        if (assignment.Gap is { } gap)
        {
            Assert.Equal(best.Measures[..^1], score.Measures[..^1]);
            Assert.InRange((double)(score.Measures[^1] - best.Measures[^1]), 0, (gap * (double)score.Measures[^1]) + 1e-9);
        }
    }

    /// <summary>The linear bound is weakest where no group can give way.</summary>
    private static Course ExactlyFours(int seed)
    {
        var random = new Random(seed);
        var topics = Topics(40, seats: 4, minSeats: 4);
        return Course(topics, [.. Students(40).Select(student => student with
        {
            Ranking = Ranking.InOrder(random.Shuffled(topics).Take(8).Select(topic => topic.Code)),
        })]);
    }

    private static Course ManyTeams()
    {
        var random = new Random(5);
        var topics = Topics(10, seats: 4, minSeats: 3);
        return Course(topics, [.. Students(20).Select(student => student with
        {
            Ranking = Ranking.InOrder(random.Shuffled(topics).Select(topic => topic.Code)),
        })]);
    }
}
