using TopicBot.Assigning.Scoring;
using TopicBot.Calendar.Dates;
using TopicBot.Files.Reports;

namespace TopicBot.Terminal;

/// <summary>An assignment as a table, with the spread of ranks as bars.</summary>
internal static class ResultText
{
    private const int LongestBar = 40;

    public static IEnumerable<string> Of(AssignmentReport report) =>
    [
        .. report.Title is "" ? [] : new[] { report.Title, "" },
        .. Table(report),
        "",
        .. Bars(RankSpread.Of(report.Course, report.Assignment)),
        "",
        $"{report.Claim}",
        $"Objective: {report.Course.Policy.Objective.ToString().ToLowerInvariant()}. Ties went by lot, "
            + $"with the seed {report.Course.Seed}.",
    ];

    private static IEnumerable<string> Table(AssignmentReport report)
    {
        var topics = report.Course.Menu.Topics.ToDictionary(topic => topic.Code);
        var rows = report.Course.Students
            .Zip(report.Assignment.Places, (student, placed) => (Student: student, Topic: topics[placed.Place.Topic], placed.Rank));
        return Layout.Table(
            [.. rows],
            ("Student", row => row.Student.Name),
            ("Id", row => row.Student.Id == row.Student.Name ? null : row.Student.Id),
            ("Choice", row => report.ShowsRanks ? RankBars.Name(row.Student.Ranking, row.Rank) : null),
            ("Date", row => report.Schedule is { } schedule ? DateText.Write(schedule.Dates[row.Topic.Code]) : null),
            ("Topic", row => row.Topic.Code),
            ("Title", row => row.Topic.Title == row.Topic.Code ? null : row.Topic.Title));
    }

    private static IEnumerable<string> Bars(RankSpread spread)
    {
        var bars = RankBars.Of(spread);
        var scale = Math.Min(1, (double)LongestBar / bars.Max(bar => bar.Count));
        var digits = $"{bars.Max(bar => bar.Count)}".Length;
        return Layout.Columns(bars.Select(bar =>
            new[] { bar.Label, $"{bar.Count}".PadLeft(digits), new('█', (int)Math.Ceiling(bar.Count * scale)) }));
    }
}
