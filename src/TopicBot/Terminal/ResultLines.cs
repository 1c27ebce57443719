using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Calendar.Dates;
using TopicBot.Files.Reports;

namespace TopicBot.Terminal;

/// <summary>An assignment as a table, with the spread of ranks as bars.</summary>
internal static class ResultLines
{
    private const int LongestBar = 40;

    public static IEnumerable<string> Of(AssignmentReport report)
    {
        var course = report.Course;
        string[] heading = report.Title is "" ? [] : [report.Title, ""];
        string[] bars = report.ShowsFigures() ? [.. Bars(RankSpread.Of(course, report.Assignment)), ""] : [];
        return
        [
            .. heading,
            .. Table(report),
            "",
            .. bars,
            $"{report.Claim}",
            $"Objective: {TerminalLayout.Word(course.Policy.Objective)}. Ties went by lot, with the seed {course.Seed}.",
        ];
    }

    private static IEnumerable<string> Table(AssignmentReport report)
    {
        var topics = report.Course.Menu.Topics.ToDictionary(topic => topic.Code);
        var hasSeveralGroups = report.Course.Menu.HasTopicWithSeveralGroups();
        var students = report.Course.WithTeamRankings().Students.ToDictionary(student => student.Id);
        var rows =
            report.Assignment.Places.Select(ranked => (Student: students[ranked.Place.Student], ranked.Place, ranked.Rank));
        string? DateOf(Place place) =>
            report.Schedule?.Dates.TryGetValue(place.GroupKey, out var date) == true ? DateText.Write(date) : null;

        return TerminalLayout.Table(
            [.. rows],
            ("Student", row => row.Student.Name),
            ("Id", row => TerminalLayout.IdCell(row.Student)),
            ("Choice", row => report.ShowsRanks ? RankBars.Name(row.Student.Ranking, row.Rank) : null),
            ("Date", row => DateOf(row.Place)),
            ("Role", row => report.Course.Policy.Roles.NameOf(row.Place.Role)),
            ("Topic", row => row.Place.Topic),
            ("Group", row => hasSeveralGroups ? $"{row.Place.Group}" : null),
            ("Title", row => TerminalLayout.TitleCell(topics[row.Place.Topic])));
    }

    private static IEnumerable<string> Bars(RankSpread spread)
    {
        var bars = RankBars.Of(spread);
        var largest = bars.Select(bar => bar.Count).Append(1).Max();
        var scale = Math.Min(1, (double)LongestBar / largest);
        var digits = $"{largest}".Length;
        return TerminalLayout.Columns(bars.Select(bar =>
            new[] { bar.Label, $"{bar.Count}".PadLeft(digits), new('█', (int)Math.Ceiling(bar.Count * scale)) }));
    }
}
