using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

/// <summary>What the engines solve: a flow that keeps the side rules and meets the goals in order.</summary>
internal sealed record Programme(Network Network, IReadOnlyList<Goal> Goals, IReadOnlyList<ISideRule> SideRules)
{
    /// <summary>Where a good flow says that the network is drawn too small, the integer search would be wasted on it.</summary>
    public Func<int[], bool> IsOutOfReach { get; init; } = _ => false;

    /// <summary>
    /// Takes the cheapest method that settles it. The best flow ignores the side rules, and is the answer if it happens to keep
    /// them. Otherwise rounding finds a good answer quickly, and the integer search looks for the best and proves it.
    /// </summary>
    public Solution Solve(Budget budget, IProgress<SolveProgress>? progress = null)
    {
        if (FlowSearch.Run(Network, Goals, budget.Cancellation) is not { } relaxed)
        {
            return Solution.Impossible;
        }

        if (IsOutOfReach(relaxed.Flow) || SideRules.All(rule => rule.IsKeptBy(relaxed.Flow)))
        {
            return new(relaxed.Flow, IsProven: true);
        }

        progress?.Report(new(HasAssignment: false, Gap: null));
        var rounded = new Rounding(this, budget).From(relaxed.Flow);
        return rounded is not null && IsOutOfReach(rounded)
            ? new(rounded, IsProven: false)
            : new IntegerSearch(this, budget, progress).Run(relaxed, rounded);
    }

    public long CostOf(Goal goal, int[] flow) =>
        flow.Select((students, arc) => students == 0 ? 0 : students * goal.CostOf(Network.Arcs[arc])).Sum();
}
