using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>What the engines solve: a flow that keeps the side rules and meets the goals in order.</summary>
internal sealed record FlowProblem(FlowNetwork Network, IReadOnlyList<FlowGoal> Goals, IReadOnlyList<ISideRule> SideRules)
{
    /// <summary>Where a good flow says that the network is drawn too small, further search would be wasted on it.</summary>
    public Func<int[], bool> ExceedsLimits { get; init; } = _ => false;

    /// <summary>Listed only if the integer search is needed.</summary>
    public IEnumerable<IImpliedRule> ImpliedRules { get; init; } = [];

    public bool IsKeptBy(int[] flow) => SideRules.All(rule => rule.IsKeptBy(flow));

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

    /// <summary>No flow costs more, by a goal that charges each student on one arc at most.</summary>
    public long MostCostOf(FlowGoal goal) =>
        Network.Arcs.Where(arc => arc.From == FlowNetwork.Hub).Sum(arc => (long)arc.Most) * Network.Arcs.Max(goal.CostOf);
}
