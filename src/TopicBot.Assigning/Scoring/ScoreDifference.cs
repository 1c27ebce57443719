namespace TopicBot.Assigning.Scoring;

/// <summary>What decides between two scores.</summary>
/// <param name="Loss">Above zero for the worse of the two.</param>
/// <param name="Rank">The rank at which students are counted, for the measures that do.</param>
internal sealed record ScoreDifference(ScoreMeasure Measure, double Loss, int Rank = 0)
{
    /// <summary>Null if it is not about ranks.</summary>
    public ScorePart? Part { get; init; }
}

/// <summary>The places of one priority class, in the first role or in those after it.</summary>
internal sealed record ScorePart(bool IsOfOtherRoles, int Priority);

internal enum ScoreMeasure
{
    Moved,
    Places,
    OutsideShield,
    MoreAtRank,
    FewerAtRank,
    Cost,
}
