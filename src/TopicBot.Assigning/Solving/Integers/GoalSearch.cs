using TopicBot.Assigning.Solving.Budgets;

namespace TopicBot.Assigning.Solving.Integers;

/// <summary>Minimises costs one after another, each among the best solutions by those before it.</summary>
/// <param name="known">A solution, if one is known.</param>
internal sealed class GoalSearch(SearchSpace space, IReadOnlyList<ICutSource> cuts, int[]? known)
{
    /// <summary>A bound within this of the best cost narrows about as well as a bound on each blended cost would.</summary>
    private const int NarrowGap = 3;

    /// <summary>The costs so far that narrowing the space does not hold by itself.</summary>
    private readonly List<long[]> costsToHold = [];

    private (BlendedCost Goal, DualBound Bound)? lastGoal;

    /// <summary>What the goals so far leave open. <see cref="Best"/> lies in it.</summary>
    public SearchSpace Space { get; private set; } = space;

    public int[]? Best { get; private set; } = known;

    /// <summary>Looks for the best solution.</summary>
    /// <param name="guide">By variable, a cost that leads to good solutions, in case the goal says too little.</param>
    /// <param name="onProgress">Given the best cost so far, and the least that is possible.</param>
    public CostSearch Minimise(BlendedCost goal, SearchBudget budget, long[]? guide = null, Action<long, long>? onProgress = null)
    {
        var relaxed = Relax(goal.Costs, budget);
        if (guide is not null && !IsMet(relaxed, goal) && LeavesMuchOpen(relaxed.Bound))
        {
            FindByGuide(goal, guide, budget);
            relaxed = IsMet(relaxed, goal) ? relaxed : Relax(goal.Costs, budget);
        }

        var search = new CostSearch(relaxed, goal.Costs, Best, budget) { OnProgress = onProgress };
        search.Run();
        Best = search.Best;
        lastGoal = (goal, relaxed.Bound);
        return search;
    }

    /// <summary>Holds later goals to what the last one reached. It is work for their sake, and so on their budget.</summary>
    public void HoldLastGoal(SearchBudget budget)
    {
        if (lastGoal is var (goal, bound) && Best is not null)
        {
            Hold(goal, bound, Best, budget);
        }

        lastGoal = null;
    }

    private RelaxedSolution Relax(long[] costs, SearchBudget budget)
    {
        var cannotBeBeaten = Best is not null && CostSearch.CostOf(Best, costs) == Space.RangeOf(costs).Least;
        return cannotBeBeaten ? LinearRelaxation.Unsolved(Space, costs) : LinearRelaxation.Solve(Space, costs, cuts, budget);
    }

    private bool IsMet(RelaxedSolution relaxed, BlendedCost goal) =>
        Best is not null && CostSearch.CostOf(Best, goal.Costs) <= relaxed.Bound.LeastCost;

    /// <summary>So it is with a cost that is zero on most variables, which leaves CP-SAT no sense of where to look.</summary>
    private bool LeavesMuchOpen(DualBound bound) =>
        bound.Within(bound.LeastCost)?.FreeVariables().Length > Space.FreeVariables().Length / 3;

    /// <summary>Finds some good solution by another cost, and keeps the cuts that came of it.</summary>
    private void FindByGuide(BlendedCost goal, long[] guide, SearchBudget budget)
    {
        var costs = goal.Steering(guide);
        var relaxed = LinearRelaxation.Solve(Space, costs, cuts, budget);
        var search = new CostSearch(relaxed, costs, known: null, budget) { IsRough = true };
        search.Run();
        Space = relaxed.Bound.Space;
        Best = new[] { Best, search.Best }.OfType<int[]>().MinBy(values => CostSearch.CostOf(values, goal.Costs));
    }

    private void Hold(BlendedCost goal, DualBound bound, int[] best, SearchBudget budget)
    {
        var isBoundLoose = bound.LeastCost + NarrowGap < CostSearch.CostOf(best, goal.Costs);
        if (goal.Parts.Count == 1 || !isBoundLoose)
        {
            Narrow(bound, goal.Costs, goal.Parts, best);
            return;
        }

        // A fraction of a student in an early part outweighs all the later ones, so each part's own bound narrows far more.
        Narrow(bound, goal.Costs, [], best);
        foreach (var part in goal.Parts)
        {
            Narrow(Relax(part, budget).Bound, part, [part], best);
        }
    }

    /// <summary>
    /// The best solution is the best in each part of the space, so each part is held on its own, and they stay apart.
    /// </summary>
    /// <param name="toHold">The costs to hold by rows, unless the bound is sharp enough to do without.</param>
    private void Narrow(DualBound bound, long[] costs, IReadOnlyList<long[]> toHold, int[] best)
    {
        var reached = CostSearch.CostOf(best, costs);
        if (!bound.IsSharpAt(reached))
        {
            costsToHold.AddRange(toHold);
        }

        var narrowed = bound.Within(reached) ?? throw new InvalidOperationException("Narrowing lost the best solution.");
        var byRules = narrowed.WithRows(narrowed.Rows.Where(row => !row.HoldsGoal));
        var goalRows = byRules.Parts().SelectMany(part => costsToHold.Select(held => RowThatHolds(held, part, best)));
        Space = byRules.WithRows([.. byRules.Rows, .. goalRows.Where(row => row.Terms.Length > 0)]);
    }

    private static LinearRow RowThatHolds(long[] costs, SearchPart part, int[] best)
    {
        var terms = part.Variables.Select(variable => new LinearTerm(variable, costs[variable]));
        return LinearRow.AtMost(terms, part.CostAt(best, costs)) with { HoldsGoal = true };
    }
}
