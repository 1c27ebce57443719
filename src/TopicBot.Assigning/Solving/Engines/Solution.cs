namespace TopicBot.Assigning;

/// <param name="Flow">By arc, how many students take it; null if none was found.</param>
/// <param name="IsProven">Every goal is met; or, without a flow, none exists.</param>
internal sealed record Solution(int[]? Flow, bool IsProven, double? Gap = null)
{
    public static Solution Impossible { get; } = new(null, IsProven: true);

    public static Solution Unknown { get; } = new(null, IsProven: false);
}
