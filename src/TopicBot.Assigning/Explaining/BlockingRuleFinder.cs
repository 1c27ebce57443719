using TopicBot.Assigning.Clashes;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Explaining;

/// <summary>
/// Finds the rules of the menu that kept a student from a topic, by solving again without them. Rules about people stay in force
/// throughout, so none is named, and no other rule is blamed for what one of them did.
/// </summary>
/// <param name="wasTie">The topic was as good for the class already, so without a rule it has to be better.</param>
internal sealed class BlockingRuleFinder(Course course, Topic own, Topic wanted, ChoiceContrast contrast, bool wasTie)
{
    private const int MostTriedAlone = 6;
    private const int MostNamedTogether = 8;

    public IReadOnlyList<CourseRule> Find()
    {
        // Seats and numbers of groups and places go without saying: they are why anybody has a second choice.
        var rules = CourseRuleFactory.RulesOf(course with { Students = [], Rules = [] })
            .Where(rule => rule.Kind is not (RuleKind.Seats or RuleKind.MaxGroups or RuleKind.RoleSeats or RuleKind.LeastPlaces))
            .ToList();
        var nearest = rules.Where(IsOnEitherTopic).Union(RequiredRivals(rules));
        CourseRule[] alone = [.. nearest.Take(MostTriedAlone).Where(rule => StandInTheWay([rule]))];
        if (alone.Length > 0)
        {
            return alone;
        }

        return FewestAmong(rules.FindAll(IsRequirement));
    }

    private static bool IsRequirement(CourseRule rule) => rule.Kind is RuleKind.RequiredTopic or RuleKind.RequiredTheme;

    private static bool IsMaximum(CourseRule rule) => rule.Kind is RuleKind.ThemeMax or RuleKind.SupervisorMax;

    /// <summary>It holds the student on their own topic, or keeps them off the one they wanted.</summary>
    private bool IsOnEitherTopic(CourseRule rule)
    {
        var holdsOn = !IsMaximum(rule) && rule.Topics.Contains(own);
        var keepsOff = !IsRequirement(rule) && rule.Topics.Contains(wanted);
        return holdsOn || keepsOff || rule.Kind is RuleKind.RoleMinSeats or RuleKind.LeastTagged or RuleKind.MostTagged
            || (rule.Kind == RuleKind.Gap && wanted.Date is not null);
    }

    /// <summary>Required topics that take up room under a maximum that the wanted one is under too.</summary>
    private IEnumerable<CourseRule> RequiredRivals(List<CourseRule> rules)
    {
        var rivals = rules.Where(rule => IsMaximum(rule) && rule.Topics.Contains(wanted)).SelectMany(rule => rule.Topics);
        var codes = rivals.Select(topic => topic.Code).ToHashSet();
        return rules.Where(rule => rule.Kind == RuleKind.RequiredTopic && codes.Contains(rule.Subject));
    }

    private List<CourseRule> FewestAmong(List<CourseRule> requirements)
    {
        if (requirements.Count == 0 || !StandInTheWay(requirements))
        {
            return [];
        }

        // Lifting more rules frees rivals too, so more is not always enough, and what the search finds has to be tried.
        var fewest = MinimalSearch.Subset(requirements, some => some.Any() && StandInTheWay(some), MostNamedTogether);
        return fewest is not null && StandInTheWay(fewest) ? fewest : requirements;
    }

    private bool StandInTheWay(IEnumerable<CourseRule> rules)
    {
        var freed = CourseRelaxer.Without(course, rules);
        if (contrast.WithTopic(freed) is not { } withTopic || contrast.WithLowerChoice(freed) is not { } withLower)
        {
            return false;
        }

        var loss = withTopic.FirstDifferenceFrom(withLower)?.Loss ?? 0;
        return wasTie ? loss < 0 : loss <= 0;
    }
}
