namespace TopicBot.Chat;

/// <summary>What solving a round gave.</summary>
/// <param name="Keep">For a repair, the result that it started from.</param>
internal sealed record Solution(Course Course, IReadOnlyDictionary<string, string>? Keep, SolveOutcome Outcome)
{
    // Advice is worth a short wait only.
    private static readonly SolveOptions Briefly = new() { TimeLimit = TimeSpan.FromSeconds(3) };

    public bool WasShaped { get; init; }

    public IReadOnlyList<ObjectiveResult> Objectives { get; init; } = [];

    public IReadOnlyList<RuleCost> Costs { get; init; } = [];

    /// <summary>Topic code by student id; empty if there is no assignment.</summary>
    public Dictionary<string, string> Topics => TopicsOf(Outcome);

    public Proof Proof => new(Course.Fingerprint(), ((Assignment)Outcome).IsProven, ((Assignment)Outcome).Gap, WasShaped, Keep);

    /// <summary>Stands for everything that a solve of the round depends on.</summary>
    public static string VersionOf(Round round) =>
        Token.OfAll(round.Course().Fingerprint(), round.Holdings(), round.Phase == Phase.Announced, round.Plan);

    public static string SlotOf(Round round) => $"solve/{round.Id}";

    /// <summary>Two instructors who ask at once share one solve.</summary>
    public static (Task<Solution> Result, Job Job) Start(Workshop workshop, Round round) =>
        workshop.Start(SlotOf(round), VersionOf(round), job =>
            Find(round.Course(), round.Result is null ? null : round.Holdings(), job));

    private static Dictionary<string, string> TopicsOf(SolveOutcome outcome) =>
        (outcome as Assignment)?.Allocation.ToDictionary(placed => placed.Student, placed => placed.Topic) ?? [];

    private static Solution Find(Course course, IReadOnlyDictionary<string, string>? keep, Job job)
    {
        var solution = new Solution(course, keep, CourseSolver.Solve(course, new() { Keep = keep?.ToAllocation(), Progress = job }, job.Cancellation));
        return solution.Outcome is not Assignment assignment || keep is not null ? solution : solution with
        {
            WasShaped = IsShapedByRules(course, job.Cancellation),
            Objectives = TradeoffAnalyzer.CompareObjectives(course, Briefly, job.Cancellation),
            Costs = TradeoffAnalyzer.CostliestRules(course, assignment, Briefly, job.Cancellation),
        };
    }

    /// <summary>False only where the result with no pins and forbids is known to obey them all the same.</summary>
    private static bool IsShapedByRules(Course course, CancellationToken cancellation)
    {
        var unshaped = course with { Rules = [.. course.Rules.Where(rule => rule.Topic is null)] };
        return unshaped.Rules.Count < course.Rules.Count
            && (CourseSolver.Solve(unshaped, Briefly, cancellation) is not Assignment { IsProven: true } free
                || RuleChecker.Check(course, free.Allocation).Count > 0);
    }
}
