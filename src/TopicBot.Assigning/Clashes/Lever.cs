using TopicBot.Assigning.Courses;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning;

/// <summary>Something that an instructor can change, by one step or more: a single rule, or every rule of a kind.</summary>
/// <param name="Steps">The steps after which it binds nothing.</param>
/// <param name="Order">The change by so many steps, as a short order.</param>
internal sealed record Lever(IReadOnlyList<Condition> Rules, int Steps, Func<int, string> Order)
{
    /// <summary>It is the course's own theme maximum, so that themes added later get the new number too.</summary>
    private bool IsPolicy { get; init; }

    public static Lever Of(Condition rule) => new([rule], rule.Steps, rule.Order);

    /// <returns>Null where there are not several such rules, or where nobody would change them all at once.</returns>
    public static Lever? OfEvery(ConditionKind kind, Course course, IEnumerable<Condition> all)
    {
        // A limit of 0 closes something on purpose.
        Condition[] rules = [.. all.Where(rule => rule.Kind == kind && (rule.Limit > 0 || rule.Steps == 1))];
        var isPolicy = kind == ConditionKind.ThemeMax && course.Menu.Themes.All(theme => theme.Max is null);
        Func<int, string>? order = kind switch
        {
            ConditionKind.ThemeMax when isPolicy => steps => $"Allow {rules[0].Limit + steps} topics in every theme",
            ConditionKind.ThemeMax => steps => $"Allow {Count(steps, "more topic")} in every theme",
            ConditionKind.SupervisorMax => steps => $"Let every supervisor take {Count(steps, "more student")}",
            ConditionKind.RequiredTopic => _ => "Make every topic optional",
            ConditionKind.RequiredTheme => _ => "Make every theme optional",
            ConditionKind.MinSeats => steps => $"Lower every topic's minimum by {steps}",
            ConditionKind.Seats => steps => $"Give every topic {Count(steps, "more seat")}",
            _ => null,
        };
        return order is null || rules.Length < 2
            ? null
            : new(rules, rules.Max(rule => rule.Steps), order) { IsPolicy = isPolicy };
    }

    public static Course Pull(Course course, IReadOnlyList<(Lever Lever, int Steps)> changes)
    {
        var eased = course.Eased(changes.Where(change => !change.Lever.IsPolicy)
            .SelectMany(change => change.Lever.Rules.Select(rule => (rule, Math.Min(change.Steps, rule.Steps)))));
        var moreTopics = changes.Where(change => change.Lever.IsPolicy).Sum(change => change.Steps);
        return eased with { Policy = course.Policy with { MaxPerTheme = course.Policy.MaxPerTheme + moreTopics } };
    }
}
