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

    private HandoutColumn[] RoleColumn => resolved.Roles.Count > 0 ? [new("Role", 18)] : [];

    /// <summary>A rank or a role needs a row for its student.</summary>
    private bool HasRowPerGroup => resolved.HasGroups && !report.ShowsRanks && resolved.Roles.Count == 0;

    public IReadOnlyList<HandoutTable> Build()
    {
        if (report.Schedule is null)
        {
            return report.Course.HasSeveralPlaces()
                ? [AssignmentsByTheme(), AssignmentsByStudent("By student")]
                : [AssignmentsByTheme()];
        }

        // A schedule already runs by theme, so the assignments go by name, for students to find their own.
        return [ScheduleTable(report.Schedule.Plan), AssignmentsByStudent("Assignments")];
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

    private HandoutCell[] RoleCell(ReportPlace place) => resolved.Roles.Count > 0 ? [new(place.Role!)] : [];

    private HandoutCell[] RankCell(ReportPlace place) => report.ShowsRanks ? [new(resolved.RankName(place))] : [];

    private HandoutTable ScheduleTable(SchedulePlan? plan)
    {
        var note = plan is null ? null : English.List(plan.Weekdays.Select(day => $"{day}s"));
        if (plan?.Time is not null)
        {
            note += $", {ScheduleText.Hours(plan)} ({report.Zone.Id.Replace('_', ' ')})";
        }

        HandoutColumn[] people = resolved.Roles.Count switch
        {
            0 => [new("Presented by", 23)],
            <= 2 => [.. resolved.Roles.Select(role => new HandoutColumn(English.Capitalized(role.Name), 23))],
            _ => [new(English.Capitalized(resolved.Roles[0].Name), 23), new("Other roles", 35)],
        };
        HandoutColumn[] columns = [new("Date", 19), new("Topic", 40), .. ThemeColumn, .. people];
        return new("Schedule", note, columns, [.. resolved.Agenda().SelectMany(day => ScheduleRows(day, columns.Length))]);
    }

    private IEnumerable<HandoutRow> ScheduleRows(AgendaDay day, int width)
    {
        IEnumerable<HandoutCell> Blanks(int count) => Enumerable.Repeat(HandoutCell.Empty, count);

        if (day.Talks.Count == 0)
        {
            yield return new([DateCell(day.Date), new(day.WhyEmpty), .. Blanks(width - 2)], IsQuiet: true);
        }

        foreach (var (index, talk) in day.Talks.Index())
        {
            var date = index == 0 ? DateCell(day.Date) : HandoutCell.Empty;
            HandoutCell[] cells = [date, TopicCell(talk.Topic, talk.Group), .. ThemeCell(talk.Topic.Theme), PresentersCell(talk)];
            var others = OtherRoleCells(talk).DefaultIfEmpty(HandoutCell.Empty).ToList();
            yield return new([.. cells, .. others.Take(width - cells.Length)], Continues: index > 0);
            foreach (var other in others.Skip(1))
            {
                yield return new([.. Blanks(width - 1), other], Continues: true);
            }
        }
    }

    /// <summary>One role after the first has a column of its own, and more share one.</summary>
    private IEnumerable<HandoutCell> OtherRoleCells(ReportTalk talk) => talk.OtherRoles.SelectMany(
        role => role.Chunk(MostPresenters),
        (role, names) => new HandoutCell(string.Join(", ", names), Aside: resolved.Roles.Count > 2 ? role.Key : null));

    /// <summary>A student with several places is named only in their first row.</summary>
    private HandoutTable AssignmentsByStudent(string heading)
    {
        var hasDates = report.Schedule is not null;
        T[] IfDates<T>(T part) => hasDates ? [part] : [];
        HandoutRow RowOf(ReportPlace place, int index)
        {
            var name = index == 0 ? new(place.Student.Name) : HandoutCell.Empty;
            var topic = TopicCell(place.Topic, place.Group);
            return new(
                [name, topic, .. RoleCell(place), .. IfDates(DateCell(place.Date)), .. RankCell(place)], Continues: index > 0);
        }

        HandoutColumn[] columns =
            [new("Student", 25), new("Topic", 50), .. RoleColumn, .. IfDates(new HandoutColumn("Date", 21)), .. RankColumn];
        var rows = resolved.PlacesByName.GroupBy(place => place.Student.Id).SelectMany(own => own.Select(RowOf));
        return new(heading, null, columns, [.. rows]);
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
        return new("Assignments", null, [.. ThemeColumn, new("Topic", 48), who, .. RoleColumn, .. RankColumn], rows);
    }

    /// <summary>The last cells of each of a talk's rows.</summary>
    private IEnumerable<HandoutCell[]> StudentCells(ReportTalk talk)
    {
        if (!HasRowPerGroup)
        {
            return talk.Places.Select(HandoutCell[] (place) => [new(place.Student.Name), .. RoleCell(place), .. RankCell(place)]);
        }

        var names = talk.Students.Select(student => student.Name);
        return names.Chunk(MostPresenters).Select(HandoutCell[] (some) => [new(string.Join(", ", some))]);
    }
}
