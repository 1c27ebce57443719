using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;

namespace TopicBot.Files.Exports;

/// <summary>The spread of ranks as the rows of a bar chart, the same in chat, the terminal and the reports.</summary>
public static class RankBars
{
    internal const string NotRanked = "not ranked";
    internal const string NoRanking = "no ranking";

    private const int MostRankRows = 6;

    /// <summary>
    /// At most eight rows. A long tail is folded into one, and the last two appear only when someone is in them.
    /// </summary>
    public static IReadOnlyList<(string Label, int Count)> Of(RankSpread spread, IReadOnlyList<string>? rankNames = null)
    {
        var single = spread.Worst <= MostRankRows ? spread.Worst : MostRankRows - 1;
        (string Label, int Count)[] others =
        [
            ($"{Name(single + 1, rankNames)} to {Name(spread.Worst, rankNames)}", spread.ByRank.Skip(single).Sum()),
            (NotRanked, spread.NotRanked),
            (NoRanking, spread.NoRanking),
        ];
        return
        [
            .. spread.ByRank.Take(single).Select((count, index) => (Name(index + 1, rankNames), count)),
            .. others.Where(row => row.Count > 0),
        ];
    }

    /// <summary>What a student's rank is called, also where they have none.</summary>
    public static string Name(Ranking ranking, int? rank, IReadOnlyList<string>? rankNames = null) =>
        rank is { } place ? Name(place, rankNames) : ranking.Count > 0 ? NotRanked : NoRanking;

    /// <summary>The round's own word for a rank, counted from 1, or else "1st", "2nd" and so on.</summary>
    public static string Name(int rank, IReadOnlyList<string>? rankNames = null) =>
        rankNames?.ElementAtOrDefault(rank - 1) ?? (rank % 100, rank % 10) switch
        {
            (not 11, 1) => $"{rank}st",
            (not 12, 2) => $"{rank}nd",
            (not 13, 3) => $"{rank}rd",
            _ => $"{rank}th",
        };
}
