namespace TopicBot.Files.Reports;

/// <summary>One bar of the chart of ranks.</summary>
/// <param name="IsRank">False for the bars of those who have no rank.</param>
internal sealed record RankBar(string Label, int Count, bool IsRank);
