using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>Takes a course apart into its rules.</summary>
internal static class CourseRuleFactory
{
    public static IReadOnlyList<CourseRule> RulesOf(Course course)
    {
        var menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
        return
        [
            .. TopicRules(course),
            .. ThemeRules(course),
            .. SupervisorRules(course),
            .. PersonalRules(course, menu),
            .. TeamRules(course),
            .. VetoRules(course, menu),
            .. PlaceRules.Of(course),
            .. TagRules.Of(course),
        ];
    }

    private static IEnumerable<CourseRule> TopicRules(Course course)
    {
        // A course that knows nothing of groups is not told that each topic takes only one.
        var mayHaveGroups = course.Policy is { GroupSize: not null, Roles.Count: <= 1 };
        var countsGroups = mayHaveGroups || course.Menu.HasTopicWithSeveralGroups();
        foreach (var topic in course.Menu.Topics)
        {
            yield return new(new(RuleKind.Seats, topic.Code)) { Limit = topic.Seats, Topics = [topic] };
            if (topic.Required)
            {
                yield return new(new(RuleKind.RequiredTopic, topic.Code)) { Topics = [topic] };
            }

            if (topic.MinSeats > 1)
            {
                yield return new(new(RuleKind.MinSeats, topic.Code)) { Limit = topic.MinSeats, Topics = [topic] };
            }

            if (countsGroups && topic is { Seats: > 0, MinSeats: <= GroupSize.Largest })
            {
                yield return new(new(RuleKind.MaxGroups, topic.Code)) { Limit = topic.MaxGroups, Topics = [topic] };
            }
        }
    }

    private static IEnumerable<CourseRule> ThemeRules(Course course)
    {
        foreach (var (theme, topics) in course.ThemesInForce())
        {
            if (theme.Required)
            {
                yield return new(new(RuleKind.RequiredTheme, theme.Name)) { Topics = topics };
            }

            if (theme.Max < topics.Count)
            {
                yield return new(new(RuleKind.ThemeMax, theme.Name)) { Limit = theme.Max.Value, Topics = topics };
            }
        }
    }

    private static IEnumerable<CourseRule> SupervisorRules(Course course)
    {
        foreach (var (name, max, topics) in course.SupervisorsInForce())
        {
            yield return new(new(RuleKind.SupervisorMax, name)) { Limit = max, Topics = topics };
        }
    }

    private static IEnumerable<CourseRule> PersonalRules(Course course, Dictionary<string, Topic> menu)
    {
        var students = course.Students.ToDictionary(student => student.Id);
        foreach (var (position, rule) in course.Rules.Index())
        {
            yield return new(RuleId.OfPersonalRule(position))
            {
                Personal = rule,
                Students = [.. rule.Students.Where(students.ContainsKey).Select(id => students[id])],
                Topics = menu.TryGetValue(rule.Topic ?? "", out var topic) ? [topic] : [],
            };
        }
    }

    private static IEnumerable<CourseRule> TeamRules(Course course) =>
        course.Teams().Select(members => new CourseRule(new(RuleKind.Team, members[0].Team!)) { Students = members });

    private static IEnumerable<CourseRule> VetoRules(Course course, Dictionary<string, Topic> menu)
    {
        foreach (var student in course.Students)
        {
            foreach (var code in student.Vetoes.Distinct().Where(menu.ContainsKey))
            {
                yield return new(RuleId.OfVeto(student.Id, code)) { Students = [student], Topics = [menu[code]] };
            }
        }
    }
}
