using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Terminal;

/// <summary>A course as it was read, for its author to look over. What has its default is left blank.</summary>
internal static class CourseText
{
    public static IEnumerable<string> Of(Course course) =>
    [
        .. Topics(course.Menu.Topics),
        .. Themes(course),
        .. Part(course.Menu.Supervisors, ("Supervisor", each => each.Name), ("Most students", each => $"{each.Max}")),
        .. Students(course.Students),
        .. Rules(course),
        "",
        $"{Layout.Count(course.Menu.Topics.Count, "topic")}, {Layout.Count(course.Students.Count, "student")}"
            + (course.Students.Count(student => student.Ranking.Count == 0) is > 0 and var silent
                ? $" ({silent} with no ranking)."
                : "."),
    ];

    private static IEnumerable<string> Topics(IReadOnlyList<Topic> topics) => Layout.Table(
        topics,
        ("Topic", topic => topic.Code),
        ("Title", topic => topic.Title == topic.Code ? null : topic.Title),
        ("Theme", topic => topic.Theme),
        ("Required", topic => topic.Required ? "yes" : null),
        ("Weight", topic => topic.Weight == 1 ? null : topic.Weight.ToString(CultureInfo.InvariantCulture)),
        ("Seats", topic => topic.MinSeats > 1 ? $"{topic.MinSeats} to {topic.Seats}"
            : topic.Seats == 1 ? null : $"{topic.Seats}"),
        ("Supervisor", topic => topic.Supervisor));

    private static IEnumerable<string> Themes(Course course)
    {
        var topics = course.Menu.Topics.ToLookup(topic => topic.Theme);
        return Part(
            course.Menu.Themes,
            ("Theme", theme => theme.Name),
            ("Topics", theme => $"{topics[theme.Name].Count()}"),
            ("Required", theme => theme.Required ? "yes" : null),
            ("Most topics", theme => $"{theme.Max ?? course.Policy.MaxPerTheme}"));
    }

    private static IEnumerable<string> Students(IReadOnlyList<Student> students) => Part(
        students,
        ("Student", student => student.Name),
        ("Id", student => student.Id == student.Name ? null : student.Id),
        ("Vetoes", student => string.Join(", ", student.Vetoes)),
        ("Ranking", student => $"{student.Ranking}"));

    private static IEnumerable<string> Rules(Course course)
    {
        var names = course.Students.ToDictionary(student => student.Id, student => student.Name);
        return Part(
            course.Rules,
            ("Rule", rule => rule.Kind.ToString().ToLowerInvariant()),
            ("Topic", rule => rule.Topic),
            ("Students", rule => string.Join("; ", rule.Students.Select(id => names.GetValueOrDefault(id, id)))));
    }

    private static IEnumerable<string> Part<T>(IReadOnlyList<T> items, params (string, Func<T, string?>)[] columns) =>
        items.Count == 0 ? [] : Layout.Table(items, columns).Prepend("");
}
