namespace TopicBot.Assigning.Solving.Engines;

/// <param name="Flow">By arc, how many students take it; null if none was found.</param>
/// <param name="IsProven">Every goal before the tie-breaks is met; or, without a flow, none exists.</param>
internal sealed record FlowSolution(int[]? Flow, bool IsProven, double? Gap = null)
{
    public static FlowSolution Impossible { get; } = new(null, IsProven: true);

    /// <summary>The tie-breaks are met too.</summary>
    public bool AreTiesProven { get; init; }
}
