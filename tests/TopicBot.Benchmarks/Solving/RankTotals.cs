namespace TopicBot.Benchmarks.Solving;

/// <param name="TotalRank">A topic off a student's list counts as their next rank.</param>
internal readonly record struct RankTotals(long OffList, long TotalRank)
{
    public override string ToString() => $"{OffList} off their list, total {TotalRank}";
}
