using System.Globalization;
using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Dates;

namespace TopicBot.Terminal;

/// <summary>A course as it was read, for its author to look over. What has its default is left blank.</summary>
internal static class CourseLines
{
    public static IEnumerable<string> Of(Course course) =>
    [
        .. Topics(course.Menu.Topics),
        .. Themes(course),
        .. Supervisors(course.Menu.Supervisors),
        .. Roles(course.Policy),
        .. Students(course.Students),
        .. Rules(course),
        .. Section(course.Policy.Quotas, ("Quota", TagText.Sentence)),
        "",
        Totals(course),
    ];

    private static IEnumerable<string> Topics(IReadOnlyList<Topic> topics) => TerminalLayout.Table(
        topics,
        ("Topic", topic => topic.Code),
        ("Title", TerminalLayout.TitleCell),
        ("Date", topic => topic.Date is { } date ? DateText.Write(date.ToLocalDate()) : null),
        ("Theme", topic => topic.Theme),
        ("Required", topic => YesOrBlank(topic.Required)),
        ("Weight", topic => topic.Weight == 1 ? null : topic.Weight.ToString(CultureInfo.InvariantCulture)),
        ("Seats", SeatsCell),
        ("Groups", topic => topic.MaxGroups > 1 ? $"up to {topic.MaxGroups}" : null),
        ("Only for", topic => $"{topic.OnlyFor}"),
        ("Supervisor", topic => topic.Supervisor));

    private static string? SeatsCell(Topic topic) => topic switch
    {
        { MinSeats: > 1 } => $"{topic.MinSeats} to {topic.Seats}",
        { Seats: 1 } => null,
        _ => $"{topic.Seats}",
    };

    private static IEnumerable<string> Themes(Course course)
    {
        var topics = course.Menu.Topics.ToLookup(topic => topic.Theme);
        return Section(
            course.Menu.Themes,
            ("Theme", theme => theme.Name),
            ("Topics", theme => $"{topics[theme.Name].Count()}"),
            ("Required", theme => YesOrBlank(theme.Required)),
            ("Most topics", theme => $"{theme.Max ?? course.Policy.MaxPerTheme}"));
    }

    private static IEnumerable<string> Supervisors(IReadOnlyList<Supervisor> supervisors) => Section(
        supervisors,
        ("Supervisor", supervisor => supervisor.Name),
        ("Most students", supervisor => $"{supervisor.Max}"));

    private static IEnumerable<string> Roles(CoursePolicy policy) => Section(
        [.. policy.Roles.Index()],
        ("Role", each => each.Item.Name),
        ("Each", each => $"{each.Item.Each}"),
        ("Seats", each => each.Index == 0 ? "the topic's" : $"{policy.MinSeats(each.Index)} to {SeatsOf(each.Item)}"));

    private static string SeatsOf(Role role) => role.Seats is { } seats ? $"{seats}" : "an even share and 1 more";

    private static IEnumerable<string> Students(IReadOnlyList<Student> students) => Section(
        students,
        ("Student", student => student.Name),
        ("Id", TerminalLayout.IdCell),
        ("Team", student => student.Team),
        ("Tags", student => $"{student.Tags}"),
        ("Priority", student => student.Priority == 0 ? null : $"{student.Priority}"),
        ("Away", student => string.Join(", ", student.Away.Select(English.Day))),
        ("Vetoes", student => string.Join(", ", student.Vetoes)),
        ("Ranking", student => $"{student.Ranking}"));

    private static IEnumerable<string> Rules(Course course)
    {
        var names = course.Students.ToDictionary(student => student.Id, student => student.Name);
        return Section(
            course.Rules,
            ("Rule", rule => TerminalLayout.Word(rule.Kind)),
            ("Topic", rule => rule.Topic),
            ("Role", rule => rule.Role),
            ("Students", rule => string.Join("; ", rule.Students.Select(id => names.GetValueOrDefault(id, id)))));
    }

    private static string Totals(Course course)
    {
        var totals = $"{English.Count(course.Menu.Topics.Count, "topic")}, {English.Count(course.Students.Count, "student")}";
        if (course.Policy.HasSeveralPlaces())
        {
            var (least, most) = course.Policy.PlacesEach();
            totals += $" with {English.Range(least, most)} each";
        }

        var withoutRanking = course.Students.Count(student => student.Ranking.Count == 0);
        if (withoutRanking > 0)
        {
            return $"{totals} ({withoutRanking} with no ranking).";
        }

        return $"{totals}.";
    }

    private static string? YesOrBlank(bool value) => value ? "yes" : null;

    /// <summary>A table after an empty line, or nothing if it has no rows.</summary>
    private static IEnumerable<string> Section<T>(IReadOnlyList<T> items, params (string, Func<T, string?>)[] columns)
    {
        if (items.Count == 0)
        {
            return [];
        }

        return TerminalLayout.Table(items, columns).Prepend("");
    }
}
