namespace TopicBot.Assigning.Solving.Flows;

/// <summary>
/// Something to minimise. Goals are met one after another, each among the optima of those before it, so no goal needs a weight
/// large enough to outbid the rest.
/// </summary>
/// <param name="CostOf">What each student on an arc costs.</param>
internal sealed record FlowGoal(GoalKind Kind, Func<FlowArc, long> CostOf)
{
    /// <summary>
    /// What a gap on this goal says of the objective: nothing while that is still to come, and 0 once it is met.
    /// </summary>
    public double? GapBetween(double cost, double bound) => Kind switch
    {
        GoalKind.Count => null,
        GoalKind.Cost when cost > 0 => Math.Clamp((cost - bound) / cost, 0, 1),
        _ => 0,
    };
}

internal enum GoalKind
{
    Count,
    Cost,
    TieBreak,
}
