namespace TopicBot.Assigning.Solving.Integers;

/// <summary>How the search of a part of a space ended.</summary>
/// <param name="IsFinished">What was found is the best; or, if nothing was, there is nothing.</param>
/// <param name="LeastCost">No solution of the part costs less.</param>
internal readonly record struct PartResult(bool IsFound, bool IsFinished, long LeastCost)
{
    /// <summary>It has no solution that is of interest.</summary>
    public static PartResult None { get; } = new(IsFound: false, IsFinished: true, LinearRow.Endless);

    public static PartResult Unknown { get; } = new(IsFound: false, IsFinished: false, -LinearRow.Endless);
}
