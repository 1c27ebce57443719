namespace TopicBot.Assigning.Solving.Flows;

/// <summary>
/// Something to minimise. Goals are met one after another, each among the optima of those before it, so no goal needs a weight
/// large enough to outbid the rest.
/// </summary>
/// <param name="CostOf">What each student on an arc costs.</param>
internal sealed record FlowGoal(GoalKind Kind, Func<FlowArc, long> CostOf)
{
    public static FlowGoal CountOf(Func<FlowArc, bool> isCounted) => new(GoalKind.Count, arc => isCounted(arc) ? 1 : 0);

    public static FlowGoal MostOf(Func<FlowArc, bool> isCounted) => new(GoalKind.Reward, arc => isCounted(arc) ? -1 : 0);
}

internal enum GoalKind
{
    Count,

    /// <summary>A count of what there should be most of, and so below zero.</summary>
    Reward,
    Cost,
    TieBreak,
}
