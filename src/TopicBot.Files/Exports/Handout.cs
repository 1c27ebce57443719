using System.Globalization;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;

namespace TopicBot.Files.Exports;

/// <summary>What the Markdown, LaTeX and HTML reports say. They differ only in how they set it.</summary>
internal sealed class Handout(Roll roll)
{
    // A row cannot break across pages, and the table of students names them all.
    private const int MostPresenters = 12;

    private readonly AssignmentReport report = roll.Report;

    public AssignmentReport Report => report;

    public string Title => string.IsNullOrWhiteSpace(report.Title) ? "Topic assignments" : report.Title;

    public string Subtitle => string.Join(" · ",
        English.Count(roll.Seats.Count, "student"),
        English.Count(roll.Talks.Count, "topic"),
        report.Created.InZone(report.Zone).Date.ToString("d MMMM uuuu", CultureInfo.InvariantCulture));

    public string? Warning => report.ShowsRanks ? "Instructor’s copy: it shows each student’s rank." : null;

    public string BarsHeading { get; } = "Which choice students got";

    public IReadOnlyList<(string Label, int Count)> Bars { get; } = RankBars.Of(roll.Spread, roll.Report.RankNames);

    public string? Lot => report.Course.Seed is "" ? null : $"Ties went by lot, with the seed {report.Course.Seed}.";

    /// <summary>
    /// With a schedule, which already runs by theme, the assignments go by name, for students to find their own.
    /// </summary>
    public IReadOnlyList<Listing> Listings =>
        report.Schedule is { } schedule ? [Schedule(schedule.Plan), ByStudent()] : [ByTheme()];

    private Column[] ThemeColumn => roll.Talks.Any(talk => talk.Topic.Theme is not null) ? [new("Theme", 22)] : [];

    private Column[] RankColumn => report.ShowsRanks ? [new("Rank", 13)] : [];

    public string Percent(int count) => $"{Math.Round(100.0 * count / roll.Seats.Count, MidpointRounding.AwayFromZero)}%";

    private Listing Schedule(SchedulePlan plan)
    {
        var days = English.List(plan.Weekdays.Select(day => $"{day}s"));
        var note = plan.Time is null ? days : $"{days}, {ScheduleText.Hours(plan)} ({report.Zone.Id.Replace('_', ' ')})";
        Column[] theme = ThemeColumn;
        return new("Schedule", note, [new("Date", 19), new("Topic", 40), .. theme, new("Presented by", 23)],
            [.. roll.Agenda().SelectMany(day => Rows(day, theme))]);
    }

    private static IEnumerable<Entry> Rows(ClassDay day, Column[] theme) => day.Talks
        .Select((talk, place) => new Entry(
            [
                place == 0 ? Date(day.Date) : Cell.Empty,
                Name(talk.Topic),
                .. theme.Select(_ => new Cell(talk.Topic.Theme ?? "")),
                Presenters(talk),
            ],
            Continues: place > 0))
        .DefaultIfEmpty(new([Date(day.Date), new(day.WhyEmpty), .. theme.Select(_ => Cell.Empty), Cell.Empty], IsQuiet: true));

    private Listing ByStudent() =>
        new("Assignments", null, [new("Student", 25), new("Topic", 50), new("Date", 21), .. RankColumn],
            [.. roll.ByName.Select(seat =>
                new Entry([new(seat.Student.Name), Name(seat.Topic), Date(seat.Date), .. Rank(seat)]))]);

    private Listing ByTheme()
    {
        Column[] theme = ThemeColumn;
        Seat[] seats = [.. roll.Talks.SelectMany(talk => talk.Seats)];
        return new("Assignments", null, [.. theme, new("Topic", 48), new("Student", 25), .. RankColumn],
            [.. seats.Select((seat, place) => Under(seats.ElementAtOrDefault(place - 1)?.Topic, seat))]);

        Entry Under(Topic? above, Seat seat)
        {
            var sameTopic = above?.Code == seat.Topic.Code;
            var sameTheme = above?.Theme is not null && above.Theme == seat.Topic.Theme;
            var themeCell = theme.Select(_ => sameTheme ? Cell.Empty : new(seat.Topic.Theme ?? ""));
            return new(
                [.. themeCell, sameTopic ? Cell.Empty : Name(seat.Topic), new(seat.Student.Name), .. Rank(seat)],
                Continues: sameTopic || sameTheme);
        }
    }

    private Cell[] Rank(Seat seat) => report.ShowsRanks ? [new(roll.RankName(seat))] : [];

    private static Cell Date(LocalDate? date) => date is { } day ? new(DateText.Write(day)) : Cell.Empty;

    private static Cell Name(Topic topic) => new(
        topic.Title,
        topic.Code == topic.Title ? null : topic.Code,
        Uri.TryCreate(topic.Link, UriKind.Absolute, out var link) && link.Scheme is "http" or "https" ? link : null);

    private static Cell Presenters(Talk talk) => talk.Seats.Count <= MostPresenters
        ? new(talk.Presenters)
        : new($"{talk.Seats.Count} students", "see Assignments");
}
