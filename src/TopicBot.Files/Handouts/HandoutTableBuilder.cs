using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Files.Reports;

namespace TopicBot.Files.Handouts;

/// <summary>Makes the tables of a handout: the schedule, and who has which topic.</summary>
internal sealed class HandoutTableBuilder(ResolvedReport resolved)
{
    // A row cannot break across pages, and the table of students names them all.
    private const int MostPresenters = 12;

    private readonly AssignmentReport report = resolved.Report;
    private readonly bool showsThemes = resolved.Talks.Any(talk => talk.Topic.Theme is not null);

    private HandoutColumn[] ThemeColumn => showsThemes ? [new("Theme", 22)] : [];

    private HandoutColumn[] RankColumn => report.ShowsRanks ? [new("Rank", 13)] : [];

    /// <summary>A rank needs a row for its student.</summary>
    private bool HasRowPerGroup => resolved.HasGroups && !report.ShowsRanks;

    public IReadOnlyList<HandoutTable> Build()
    {
        if (report.Schedule is null)
        {
            return [AssignmentsByTheme()];
        }

        // A schedule already runs by theme, so the assignments go by name, for students to find their own.
        return [ScheduleTable(report.Schedule.Plan), AssignmentsByStudent()];
    }

    private static HandoutCell DateCell(LocalDate? date)
    {
        if (date is { } day)
        {
            return new(DateText.Write(day));
        }

        return HandoutCell.Empty;
    }

    private static HandoutCell TopicCell(Topic topic, int group)
    {
        var code = topic.Code == topic.Title ? null : topic.Code;
        var isWebLink = Uri.TryCreate(topic.Link, UriKind.Absolute, out var link) && link.Scheme is "http" or "https";
        return new(topic.Title + GroupNames.Suffix(topic, group), code, isWebLink ? link : null);
    }

    private static HandoutCell PresentersCell(ReportTalk talk)
    {
        if (talk.Students.Count > MostPresenters)
        {
            return new($"{talk.Students.Count} students", "see Assignments");
        }

        return new(talk.StudentNames);
    }

    private HandoutCell[] ThemeCell(string? theme) => showsThemes ? [new(theme ?? "")] : [];

    private HandoutCell[] RankCell(ReportPlace place) => report.ShowsRanks ? [new(resolved.RankName(place))] : [];

    private HandoutTable ScheduleTable(SchedulePlan plan)
    {
        var note = English.List(plan.Weekdays.Select(day => $"{day}s"));
        if (plan.Time is not null)
        {
            note += $", {ScheduleText.Hours(plan)} ({report.Zone.Id.Replace('_', ' ')})";
        }

        HandoutColumn[] columns = [new("Date", 19), new("Topic", 40), .. ThemeColumn, new("Presented by", 23)];
        return new("Schedule", note, columns, [.. resolved.Agenda().SelectMany(ScheduleRows)]);
    }

    private IEnumerable<HandoutRow> ScheduleRows(AgendaDay day)
    {
        if (day.Talks.Count == 0)
        {
            yield return new([DateCell(day.Date), new(day.WhyEmpty), .. ThemeCell(null), HandoutCell.Empty], IsQuiet: true);
        }

        foreach (var (index, talk) in day.Talks.Index())
        {
            var date = index == 0 ? DateCell(day.Date) : HandoutCell.Empty;
            HandoutCell[] cells = [date, TopicCell(talk.Topic, talk.Group), .. ThemeCell(talk.Topic.Theme), PresentersCell(talk)];
            yield return new(cells, Continues: index > 0);
        }
    }

    private HandoutTable AssignmentsByStudent()
    {
        HandoutColumn[] columns = [new("Student", 25), new("Topic", 50), new("Date", 21), .. RankColumn];
        var rows = resolved.PlacesByName.Select(place => new HandoutRow(
            [new(place.Student.Name), TopicCell(place.Topic, place.Group), DateCell(place.Date), .. RankCell(place)]));
        return new("Assignments", null, columns, [.. rows]);
    }

    /// <summary>A theme or a group is named only in its first row.</summary>
    private HandoutTable AssignmentsByTheme()
    {
        List<HandoutRow> rows = [];
        string? themeAbove = null;
        foreach (var talk in resolved.Talks)
        {
            foreach (var (index, students) in StudentCells(talk).Index())
            {
                var sameTheme = themeAbove is not null && themeAbove == talk.Topic.Theme;
                var theme = ThemeCell(sameTheme ? null : talk.Topic.Theme);
                var topic = index > 0 ? HandoutCell.Empty : TopicCell(talk.Topic, talk.Group);
                rows.Add(new([.. theme, topic, .. students], Continues: index > 0 || sameTheme));
                themeAbove = talk.Topic.Theme;
            }
        }

        HandoutColumn who = HasRowPerGroup ? new("Students", 45) : new("Student", 25);
        return new("Assignments", null, [.. ThemeColumn, new("Topic", 48), who, .. RankColumn], rows);
    }

    /// <summary>The last cells of each of a talk's rows.</summary>
    private IEnumerable<HandoutCell[]> StudentCells(ReportTalk talk)
    {
        if (!HasRowPerGroup)
        {
            return talk.Places.Select(HandoutCell[] (place) => [new(place.Student.Name), .. RankCell(place)]);
        }

        var names = talk.Students.Select(student => student.Name);
        return names.Chunk(MostPresenters).Select(HandoutCell[] (some) => [new(string.Join(", ", some))]);
    }
}
