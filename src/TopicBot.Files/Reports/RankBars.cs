using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;

namespace TopicBot.Files.Reports;

/// <summary>The spread of ranks as the rows of a bar chart, the same in chat, the terminal and the reports.</summary>
public static class RankBars
{
    private const string NotRanked = "not ranked";
    private const string NoRanking = "no ranking";
    private const int MostRankRows = 6;

    /// <summary>
    /// At most eight rows. A long tail is folded into one, and the last two appear only when someone is in them.
    /// </summary>
    public static IReadOnlyList<(string Label, int Count)> Of(RankSpread spread, IReadOnlyList<string>? rankNames = null) =>
        Build(spread, rankNames).ConvertAll(bar => (bar.Label, bar.Count));

    /// <summary>What a student's rank is called, also where they have none.</summary>
    public static string Name(Ranking ranking, int? rank, IReadOnlyList<string>? rankNames = null)
    {
        if (rank is not null)
        {
            return Name(rank.Value, rankNames);
        }

        return ranking.Count > 0 ? NotRanked : NoRanking;
    }

    /// <summary>The round's own word for a rank, counted from 1, or else "1st", "2nd" and so on.</summary>
    public static string Name(int rank, IReadOnlyList<string>? rankNames = null) =>
        rankNames?.ElementAtOrDefault(rank - 1) ?? $"{rank}{OrdinalSuffix(rank)}";

    internal static List<RankBar> Build(RankSpread spread, IReadOnlyList<string>? rankNames)
    {
        var unfolded = spread.Worst <= MostRankRows ? spread.Worst : MostRankRows - 1;
        var ranks = spread.ByRank.Take(unfolded)
            .Select((count, index) => new RankBar(Name(index + 1, rankNames), count, IsRank: true));
        var tail = $"{Name(unfolded + 1, rankNames)} to {Name(spread.Worst, rankNames)}";
        RankBar[] others =
        [
            new(tail, spread.ByRank.Skip(unfolded).Sum(), IsRank: true),
            new(NotRanked, spread.NotRanked, IsRank: false),
            new(NoRanking, spread.NoRanking, IsRank: false),
        ];
        return [.. ranks, .. others.Where(bar => bar.Count > 0)];
    }

    private static string OrdinalSuffix(int number)
    {
        if (number % 100 is 11 or 12 or 13)
        {
            return "th";
        }

        return (number % 10) switch
        {
            1 => "st",
            2 => "nd",
            3 => "rd",
            _ => "th",
        };
    }
}
