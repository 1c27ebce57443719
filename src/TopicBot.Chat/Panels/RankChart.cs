using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files.Reports;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Panels;

internal static class RankChart
{
    /// <summary>How many students got their first choice, their second, and so on.</summary>
    public static BarChart Of(Round round, Allocation allocation) => Of(round, SpreadOf(round, allocation));

    /// <summary>That of the announced result, or null where it would give someone's rank away.</summary>
    public static BarChart? ForClass(Round round)
    {
        if (IsRevised(round))
        {
            return null;
        }

        var spread = SpreadOf(round, round.StandingPlaces());
        return spread.IsAnonymous ? Of(round, spread) : null;
    }

    /// <summary>
    /// The result is not the first that the class was shown. Figures that followed each change would give away the ranks of those
    /// who came, left or moved.
    /// </summary>
    public static bool IsRevised(Round round) =>
        round.StandingProof() is not { Kept: null }
        || round.History.Any(entry => entry.Event is AnnouncementRetracted or ChangeUndone { Undone: ResultAnnounced });

    private static RankSpread SpreadOf(Round round, Allocation allocation) =>
        RankSpread.Of(round.ToCourse(allocation), round.AsShown(allocation));

    private static BarChart Of(Round round, RankSpread spread) =>
        new([.. RankBars.Of(spread, round.RankNames()).Select(row => new BarChartRow(row.Label, row.Count))]);
}
