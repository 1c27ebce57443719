using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files.Reports;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Panels;

internal static class RankChart
{
    /// <summary>How many students got their first choice, their second, and so on.</summary>
    public static BarChart Of(Round round, Allocation allocation)
    {
        var spread = RankSpread.Of(round.ToCourse(allocation), round.AsShown(allocation));
        return new([.. RankBars.Of(spread, round.RankNames()).Select(row => new BarChartRow(row.Label, row.Count))]);
    }
}
