using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>Changes a course by easing some of its rules. Easing never makes a possible course impossible.</summary>
internal static class Easing
{
    public static Course Without(this Course course, IEnumerable<Condition> conditions) =>
        course.Eased(conditions.Select(condition => (condition, condition.Steps)));

    public static Course Eased(this Course course, IEnumerable<(Condition Condition, int Steps)> changes)
    {
        var steps = changes.ToDictionary(change => (change.Condition.Kind, change.Condition.Subject), change => change.Steps);
        int Steps(ConditionKind kind, object subject) => steps.GetValueOrDefault((kind, subject));

        var topics = course.Menu.Topics.Select(topic => topic with
        {
            Required = topic.Required && Steps(ConditionKind.RequiredTopic, topic.Code) == 0,
            Seats = Raised(topic.Seats, Steps(ConditionKind.Seats, topic.Code)),
            MinSeats = topic.MinSeats - Steps(ConditionKind.MinSeats, topic.Code),
        });
        var themes = course.Menu.Themes.Select(theme => theme with
        {
            Required = theme.Required && Steps(ConditionKind.RequiredTheme, theme.Name) == 0,
            Max = Steps(ConditionKind.ThemeMax, theme.Name) is > 0 and var more
                ? Raised(theme.Max ?? course.Policy.MaxPerTheme!.Value, more)
                : theme.Max,
        });
        var supervisors = course.Menu.Supervisors.Select(supervisor => supervisor.Max is { } max
            ? supervisor with { Max = Raised(max, Steps(ConditionKind.SupervisorMax, supervisor.Name)) }
            : supervisor);
        var students = course.Students.Select(student => student.Vetoes.Count == 0
            ? student
            : student with { Vetoes = [.. student.Vetoes.Where(code => Steps(ConditionKind.Veto, (student.Id, code)) == 0)] });

        return course with
        {
            Menu = new([.. topics], [.. themes], [.. supervisors]),
            Students = [.. students],
            Rules = [.. course.Rules.Where((_, position) => Steps(ConditionKind.Personal, position) == 0)],
        };
    }

    private static int Raised(int limit, int steps) => (int)Math.Min(int.MaxValue, (long)limit + steps);
}
