using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>Something that an instructor can ease, by one step or more: a single rule, or every rule of a kind.</summary>
internal sealed class RuleRelaxation
{
    private RuleRelaxation(IReadOnlyList<CourseRule> rules, RelaxationScope scope)
    {
        Rules = rules;
        Scope = scope;
        MostSteps = rules.Max(rule => rule.StepsToLift);
    }

    public IReadOnlyList<CourseRule> Rules { get; }

    public RelaxationScope Scope { get; }

    public RuleKind Kind => Rules[0].Kind;

    /// <summary>The steps after which its rules bind nothing.</summary>
    public int MostSteps { get; }

    public static RuleRelaxation Of(CourseRule rule) => new([rule], RelaxationScope.OneRule);

    /// <returns>Null where there are not several such rules, or where nobody would change them all at once.</returns>
    public static RuleRelaxation? OfEvery(RuleKind kind, Course course, IEnumerable<CourseRule> allRules)
    {
        if (kind is RuleKind.Personal or RuleKind.Veto)
        {
            return null;
        }

        // A limit of 0 closes something on purpose.
        CourseRule[] rules = [.. allRules.Where(rule => rule.Kind == kind && (rule.Limit > 0 || rule.StepsToLift == 1))];
        if (rules.Length < 2)
        {
            return null;
        }

        if (kind == RuleKind.ThemeMax && course.Menu.Themes.All(theme => theme.Max is null))
        {
            return new(rules, RelaxationScope.Policy);
        }

        return new(rules, RelaxationScope.EveryRule);
    }
}

internal enum RelaxationScope
{
    OneRule,
    EveryRule,

    /// <summary>The course's own theme maximum, so that themes added later get the new number too.</summary>
    Policy,
}
