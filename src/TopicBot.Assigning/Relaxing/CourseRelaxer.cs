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
                policy = Eased(policy, change);
                continue;
            }

            foreach (var (rule, limit) in change.EasedRules)
            {
                eased.Add(rule.Id, limit);
            }
        }

        var resizes = policy.GroupSize != course.Policy.GroupSize || policy.MaxGroups != course.Policy.MaxGroups;
        var menu = resizes ? course.Menu.SizedBy(policy) : course.Menu;
        return new CourseRelaxer(eased).Relax(course with { Menu = menu, Policy = policy });
    }

    private static CoursePolicy Eased(CoursePolicy policy, RuleChange change)
    {
        var limit = change.EasedRules.First().Limit;
        return change.Relaxation.Kind switch
        {
            RuleKind.Seats => policy with { GroupSize = policy.GroupSize! with { Most = limit } },
            RuleKind.MinSeats => policy with { GroupSize = policy.GroupSize! with { Least = limit } },
            RuleKind.MaxGroups => policy with { MaxGroups = limit },
            _ => policy with { MaxPerTheme = policy.MaxPerTheme + change.Steps },
        };
    }

    private Course Relax(Course course) => course with
    {
        Menu = new(
            [.. course.Menu.Topics.Select(Relax)],
            [.. course.Menu.Themes.Select(Relax)],
            [.. course.Menu.Supervisors.Select(Relax)]),
        Students = [.. course.Students.Select(Relax)],
        Policy = TagRules.Ease(PlaceRules.Ease(course.Policy, NewLimit), NewLimit),
        Rules = [.. course.Rules.Where((_, position) => !eased.ContainsKey(RuleId.OfPersonalRule(position)))],
    };

    private Topic Relax(Topic topic)
    {
        var least = NewLimit(RuleKind.MinSeats, topic.Code);
        var most = NewLimit(RuleKind.Seats, topic.Code);
        if (least is not null || most is not null)
        {
            topic = topic.WithSize(least ?? topic.MinSeats, most ?? topic.Seats);
        }

        if (NewLimit(RuleKind.MaxGroups, topic.Code) is { } groups)
        {
            topic = topic with { MaxGroups = groups, StatesMaxGroups = true };
        }

        if (eased.ContainsKey(new(RuleKind.Eligibility, topic.Code)))
        {
            topic = topic with { OnlyFor = TagSet.None };
        }

        return topic with { Required = topic.Required && !eased.ContainsKey(new(RuleKind.RequiredTopic, topic.Code)) };
    }

    private Theme Relax(Theme theme) => theme with
    {
        Required = theme.Required && !eased.ContainsKey(new(RuleKind.RequiredTheme, theme.Name)),
        Max = NewLimit(RuleKind.ThemeMax, theme.Name) ?? theme.Max,
    };

    private Supervisor Relax(Supervisor supervisor) =>
        supervisor with { Max = NewLimit(RuleKind.SupervisorMax, supervisor.Name) ?? supervisor.Max };

    private Student Relax(Student student)
    {
        if (student.Team is { } team && eased.ContainsKey(new(RuleKind.Team, team)))
        {
            student = student with { Team = null };
        }

        if (student.Vetoes.Count + student.Away.Count == 0)
        {
            return student;
        }

        return student with
        {
            Vetoes = [.. student.Vetoes.Where(code => !eased.ContainsKey(RuleId.OfVeto(student.Id, code)))],
            Away = [.. student.Away.Where(day => !eased.ContainsKey(RuleId.OfDayAway(student.Id, day)))],
        };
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
