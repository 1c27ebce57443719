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
        if (kind is RuleKind.Personal or RuleKind.Team or RuleKind.Veto or RuleKind.Away or RuleKind.LeastPlaces
            or RuleKind.LeastTagged or RuleKind.MostTagged)
        {
            return null;
        }

        // A limit of 0 closes something on purpose.
        CourseRule[] rules = [.. allRules.Where(rule => rule.Kind == kind && (rule.Limit > 0 || rule.StepsToLift == 1))];
        if (rules.Length < 2)
        {
            return null;
        }

        CourseRule[] fromPolicy = [.. rules.Where(rule => ComesFromPolicy(rule, course))];
        return fromPolicy.Length > 1 ? new(fromPolicy, RelaxationScope.Policy) : new(rules, RelaxationScope.EveryRule);
    }

    private static bool ComesFromPolicy(CourseRule rule, Course course) => rule.Kind switch
    {
        RuleKind.ThemeMax => course.Menu.Themes.All(theme => theme.Max is null),
        RuleKind.Seats or RuleKind.MinSeats => rule.Topics[0].SizeSource == SizeSource.Course,
        RuleKind.MaxGroups => !rule.Topics[0].StatesMaxGroups,
        _ => false,
    };
}

internal enum RelaxationScope
{
    OneRule,
    EveryRule,

    /// <summary>The course's own number, so that topics and themes added later get the new one too.</summary>
    Policy,
}
