namespace TopicBot.Assigning.Scoring;

/// <summary>What decides between two scores.</summary>
/// <param name="Loss">Above zero for the worse of the two.</param>
/// <param name="Rank">The rank at which students are counted, for the measures that do.</param>
internal sealed record ScoreDifference(ScoreMeasure Measure, double Loss, int Rank = 0)
{
    /// <summary>It is about the ranks in the roles after the first.</summary>
    public bool IsOfOtherRoles { get; init; }
}

internal enum ScoreMeasure
{
    Moved,
    Places,
    OutsideShield,
    MoreAtRank,
    FewerAtRank,
    Cost,
}
