namespace TopicBot.Assigning.Scoring;

/// <summary>What decides between two scores.</summary>
/// <param name="Loss">Above zero for the worse of the two.</param>
/// <param name="Rank">The rank at which students are counted, for the measures that do.</param>
internal sealed record ScoreDifference(ScoreMeasure Measure, double Loss, int Rank = 0);

internal enum ScoreMeasure
{
    Moved,
    OutsideShield,
    MoreAtRank,
    FewerAtRank,
    Cost,
}
