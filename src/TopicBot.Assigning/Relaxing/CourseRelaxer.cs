using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>Changes a course by easing some of its rules. Easing never makes a possible course impossible.</summary>
internal sealed class CourseRelaxer
{
    /// <summary>The new number of each eased rule. A rule without a number is lifted by being here.</summary>
    private readonly Dictionary<RuleId, int> eased;

    private CourseRelaxer(Dictionary<RuleId, int> eased) => this.eased = eased;

    public static Course Without(Course course, IEnumerable<CourseRule> rules)
    {
        var lifted = rules.ToDictionary(rule => rule.Id, rule => rule.LimitAfter(rule.StepsToLift));
        return new CourseRelaxer(lifted).Relax(course);
    }

    public static Course Apply(Course course, IEnumerable<RuleChange> changes)
    {
        var policy = course.Policy;
        Dictionary<RuleId, int> eased = [];
        foreach (var change in changes)
        {
            if (change.Relaxation.Scope == RelaxationScope.Policy)
            {
                policy = policy with { MaxPerTheme = policy.MaxPerTheme + change.Steps };
                continue;
            }

            foreach (var (rule, limit) in change.EasedRules)
            {
                eased.Add(rule.Id, limit);
            }
        }

        return new CourseRelaxer(eased).Relax(course) with { Policy = policy };
    }

    private Course Relax(Course course) => course with
    {
        Menu = new(
            [.. course.Menu.Topics.Select(Relax)],
            [.. course.Menu.Themes.Select(Relax)],
            [.. course.Menu.Supervisors.Select(Relax)]),
        Students = [.. course.Students.Select(Relax)],
        Rules = [.. course.Rules.Where((_, position) => !eased.ContainsKey(RuleId.OfPersonalRule(position)))],
    };

    private Topic Relax(Topic topic) => topic with
    {
        Required = topic.Required && !eased.ContainsKey(new(RuleKind.RequiredTopic, topic.Code)),
        Seats = NewLimit(RuleKind.Seats, topic.Code) ?? topic.Seats,
        MinSeats = NewLimit(RuleKind.MinSeats, topic.Code) ?? topic.MinSeats,
    };

    private Theme Relax(Theme theme) => theme with
    {
        Required = theme.Required && !eased.ContainsKey(new(RuleKind.RequiredTheme, theme.Name)),
        Max = NewLimit(RuleKind.ThemeMax, theme.Name) ?? theme.Max,
    };

    private Supervisor Relax(Supervisor supervisor) =>
        supervisor with { Max = NewLimit(RuleKind.SupervisorMax, supervisor.Name) ?? supervisor.Max };

    private Student Relax(Student student)
    {
        if (student.Vetoes.Count == 0)
        {
            return student;
        }

        return student with { Vetoes = [.. student.Vetoes.Where(code => !eased.ContainsKey(RuleId.OfVeto(student.Id, code)))] };
    }

    private int? NewLimit(RuleKind kind, string subject)
    {
        if (eased.TryGetValue(new(kind, subject), out var limit))
        {
            return limit;
        }

        return null;
    }
}
