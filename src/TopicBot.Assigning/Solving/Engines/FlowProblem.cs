using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>What the engines solve: a flow that keeps the side rules and meets the goals in order.</summary>
internal sealed record FlowProblem(FlowNetwork Network, IReadOnlyList<FlowGoal> Goals, IReadOnlyList<ISideRule> SideRules)
{
    /// <summary>Where a good flow says that the network is drawn too small, the integer search would be wasted on it.</summary>
    public Func<int[], bool> ExceedsLimits { get; init; } = _ => false;

    /// <summary>
    /// Takes the cheapest method that settles it. The best flow ignores the side rules, and is the answer if it happens to keep
    /// them. Otherwise rounding finds a good answer quickly, and the integer search looks for the best and proves it.
    /// </summary>
    public FlowSolution Solve(TimeBudget budget, IProgress<SolveProgress>? progress = null)
    {
        var relaxed = FlowSearch.Run(Network, Goals, budget.Cancellation);
        if (relaxed is null)
        {
            return FlowSolution.Impossible;
        }

        if (ExceedsLimits(relaxed.Flow) || SideRules.All(rule => rule.IsKeptBy(relaxed.Flow)))
        {
            return new(relaxed.Flow, IsProven: true);
        }

        progress?.Report(new(HasAssignment: false, Gap: null));
        var rounded = new RoundingHeuristic(this, budget).Round(relaxed.Flow);
        if (rounded is not null && ExceedsLimits(rounded))
        {
            return new(rounded, IsProven: false);
        }

        return new IntegerSearch(this, budget, progress).Run(relaxed, rounded);
    }

    public long CostOf(FlowGoal goal, int[] flow)
    {
        long cost = 0;
        for (var arc = 0; arc < flow.Length; arc++)
        {
            if (flow[arc] != 0)
            {
                cost = checked(cost + (flow[arc] * goal.CostOf(Network.Arcs[arc])));
            }
        }

        return cost;
    }
}
