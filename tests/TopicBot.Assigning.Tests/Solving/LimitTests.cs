using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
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
    public void Solve_TimeEndsAtTheFirstAssignment_KeepsItWithoutClaimingItIsBest()
    {
        // The limit is one that no real search reaches, so only the test's clock can end this one.
        var limit = TimeSpan.FromDays(10);
        var clock = new ManualClock();
        var course = ManyTeams();
        var runOutTheClock = new ProgressRecorder(progress =>
        {
            if (progress.HasAssignment)
            {
                clock.Advance(limit);
            }
        });

        var assignment = course.Solved(new() { TimeLimit = limit, Clock = clock, Progress = runOutTheClock });

        Assert.False(assignment.IsProven);
        Assert.Empty(BruteForce.Broken(course, assignment.ByStudent()));
        Assert.InRange(assignment.Gap ?? 0, 0, 1);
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
