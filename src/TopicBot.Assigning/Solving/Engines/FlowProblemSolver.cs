using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>
/// Takes the cheapest method that settles a problem. The best flow ignores the side rules, and is the answer if it happens to
/// keep them. Otherwise the integer search looks for the best and proves it.
/// </summary>
/// <param name="tieBudget">For the goals that only break ties.</param>
internal sealed class FlowProblemSolver(FlowProblem problem, SearchBudget budget, SearchBudget tieBudget)
{
    /// <summary>Up to this size, the linear bound comes sooner than a rounded flow.</summary>
    private const int MostArcsWithoutRounding = 60_000;

    /// <summary>Past this, rounding takes longer than the whole search, and ends too far from the best to narrow it.</summary>
    private const int MostRulesToRound = 40;

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Changes the work but not the answer.</summary>
    public SolveMethod Method { get; init; }

    public FlowSolution Solve()
    {
        var relaxed = FlowSearch.Run(problem.Network, problem.Goals, budget.Cancellation);
        if (relaxed is null)
        {
            return FlowSolution.Impossible;
        }

        var isAnswer = problem.IsKeptBy(relaxed.Flow) && Method != SolveMethod.IntegersAlone;
        if (isAnswer || problem.ExceedsLimits(relaxed.Flow))
        {
            return new(relaxed.Flow, IsProven: isAnswer) { AreTiesProven = isAnswer };
        }

        Progress?.Report(new(HasAssignment: false, Gap: null));
        if (StartSearch(relaxed) is not { } search)
        {
            return FlowSolution.Impossible;
        }

        return Polished(Finish(search));
    }

    private IntegerSearch? StartSearch(FlowSearch relaxed)
    {
        var roundsFirst = Method == SolveMethod.RoundingFirst || IsLargeAndNearlySolvedBy(relaxed.Flow);
        if (roundsFirst && new RoundingHeuristic(problem, budget).Round(relaxed.Flow) is { } rounded)
        {
            return IntegerSearch.StartFrom(problem, relaxed, rounded, Progress);
        }

        return IntegerSearch.Start(problem, Progress);
    }

    private bool IsLargeAndNearlySolvedBy(int[] flow) => problem.Network.Arcs.Count > MostArcsWithoutRounding
        && problem.SideRules.Count(rule => !rule.IsKeptBy(flow)) <= MostRulesToRound;

    private FlowSolution Finish(IntegerSearch search)
    {
        var solution = search.MeetRankGoals(budget);
        if (solution.Flow is null || !solution.IsProven || problem.ExceedsLimits(solution.Flow))
        {
            return solution;
        }

        return search.MeetTieBreaks(tieBudget);
    }

    /// <summary>
    /// A search that ends early has not looked at the later goals. A flow meets them all, as far as it can without touching
    /// anything that a side rule looks at, so the ranks are sensible and the lot is fair.
    /// </summary>
    private FlowSolution Polished(FlowSolution solution)
    {
        if (solution.Flow is not { } flow || solution.AreTiesProven || problem.ExceedsLimits(flow))
        {
            return solution;
        }

        var untouched = problem.SideRules.SelectMany(rule => rule.Arcs).Select(arc => new ArcBound(arc, flow[arc], flow[arc]));
        var polished = FlowSearch.Run(problem.Network.NarrowedBy(untouched), problem.Goals, budget.Cancellation);
        return solution with { Flow = polished!.Flow };
    }
}

internal enum SolveMethod
{
    Quickest,
    IntegersAlone,
    RoundingFirst,
}
