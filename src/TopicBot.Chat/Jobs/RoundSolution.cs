using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Routing;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Jobs;

/// <summary>What solving a round gave.</summary>
/// <param name="Inputs">The token for all that it depends on.</param>
/// <param name="Course">What was solved, which leaves out the talks that have been given.</param>
/// <param name="Kept">For a repair, the result that it started from.</param>
internal sealed record RoundSolution(string Inputs, Course Course, Allocation? Kept, SolveOutcome Outcome)
{
    // Advice is worth a short wait only.
    private static readonly SolveOptions Briefly = new() { TimeLimit = TimeSpan.FromSeconds(3) };

    /// <summary>Null unless an assignment was found.</summary>
    public SolveProof? Proof { get; private init; }

    public IReadOnlyList<ObjectiveResult> Objectives { get; private init; } = [];

    public IReadOnlyList<RuleCost> Costs { get; private init; } = [];

    /// <summary>Empty unless an assignment was found.</summary>
    public Allocation Allocation { get; private init; } = Allocation.Empty;

    /// <summary>The instructor ended the search, and a whole one might give another result.</summary>
    public bool WasCutShort { get; private init; }

    public IReadOnlyList<string> Waiting => (Outcome as Assignment)?.Waiting ?? [];

    /// <summary>Stands in a button for a preview of it.</summary>
    public string PreviewToken => ControlTokens.OfSolvePreview(Inputs, Allocation);

    /// <summary>Two instructors who ask at once share one solve.</summary>
    public static QueuedJob<RoundSolution> Start(SolveQueue queue, Round round)
    {
        var inputs = ControlTokens.OfSolveInputs(round);
        return queue.Start(JobKey.For(round, JobKind.Solve), inputs, job => Solve(round, inputs, job, progress: job));
    }

    public bool IsFor(Round round) => ControlTokens.OfSolveInputs(round) == Inputs;

    /// <summary>The announced result keeps every rule, and this seats nobody more from the waiting list.</summary>
    public bool RepairsNothingIn(Round round) =>
        round.Result is not null && !round.NeedsRepair() && Allocation.Count <= round.StandingPlaces().Count;

    /// <summary>Null unless an assignment was found. Its rules are checked once more, and no bug may get past that.</summary>
    public ChangeOutcome? Announce(Round round, Instant now)
    {
        if (Proof is null)
        {
            return null;
        }

        var outcome = ResultChanges.Announce(round, Allocation, Proof, now, Waiting);
        if (outcome is BreaksRules broken)
        {
            throw new InvalidOperationException($"An assignment for round {round.Id} breaks {broken.Violations.Count} rules.");
        }

        return outcome;
    }

    internal static RoundSolution Solve(Round round, string inputs, QueuedJob job, IProgress<SolveProgress> progress)
    {
        var course = round.ToRemainingCourse();
        var kept = round.Result is null ? null : round.StandingPlaces();
        var options = new SolveOptions { Keep = round.RemainingPlaces(), Progress = progress, Stop = job.CutShortSignal };
        var outcome = CourseSolver.Solve(course, options, job.Cancellation);
        var solution = new RoundSolution(inputs, course, kept, outcome)
        {
            WasCutShort = options.Stop.IsCancellationRequested && outcome is OutOfTime or Assignment { IsRepeatable: false },
        };
        if (outcome is not Assignment assignment)
        {
            return solution;
        }

        var wasShaped = kept is null && TradeoffAnalyzer.IsShapedByPlacing(course, Briefly, job.Cancellation);
        var gap = assignment is { IsProven: true, IsRepeatable: false } ? 0 : assignment.Gap;
        solution = solution with
        {
            Allocation = round.WithGivenPlaces(assignment.Allocation),
            Proof = new(CourseFingerprint.Of(round.ToCourse()), assignment.IsRepeatable, gap, wasShaped, kept),
        };
        if (kept is not null)
        {
            return solution;
        }

        var forAdvice = Briefly with { Stop = options.Stop };
        return solution with
        {
            Objectives = TradeoffAnalyzer.CompareObjectives(course, forAdvice, job.Cancellation),
            Costs = TradeoffAnalyzer.CostliestRules(course, assignment, forAdvice, job.Cancellation),
        };
    }
}
