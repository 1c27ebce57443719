using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Clashes;

/// <summary>
/// Finds the smallest changes that make a course possible. Each is tried on the whole course before it is offered.
/// </summary>
internal sealed class CureFinder(Course course, IReadOnlyList<CourseRule> allRules, FeasibilityChecker feasibility)
{
    private const int MostOffered = 5;
    private const int MostOfAKind = 3;
    private const int MostTriedOfAKind = 8;
    private const int MostChanges = 12;

    public IReadOnlyList<RuleChange[]> FindFor(RuleConflict conflict, ClashCause cause)
    {
        var cures = ByEasingRulesOf(conflict);
        var unnamed = UnnamedRulesToEase(conflict, cause)
            .Select(rule => SmallestChange(RuleRelaxation.Of(rule), rule.StepsToLift))
            .OfType<RuleChange>()
            .FirstOrDefault();
        return unnamed is null ? cures : [.. cures.Take(1), [unnamed], .. cures.Skip(1).Take(MostOffered - 2)];
    }

    /// <summary>Where hands are short, students can take on more. Where seats are, some can wait.</summary>
    private IEnumerable<CourseRule> UnnamedRulesToEase(RuleConflict conflict, ClashCause cause)
    {
        bool Involves(RuleKind kind) => conflict.Rules.Any(rule => rule.Kind == kind);

        if (cause is ClashCause.TooFewStudents or ClashCause.TooFewPlaces || Involves(RuleKind.RoleMinSeats))
        {
            return course.Policy.Overflow == Overflow.Wait ? [] : PlaceRules.MostPlaces(course.Policy);
        }

        var seats = course.Menu.Topics.Sum(topic => topic.Capacity());
        var lacksSeats = cause is ClashCause.TooManyStudents or ClashCause.TooFewOpenSeats
            || (cause is ClashCause.RuleMix && (Involves(RuleKind.Seats) || Involves(RuleKind.Eligibility)))
            || seats < course.Students.Count;
        var mayWait = !feasibility.IsDraft && !course.HasSeveralPlaces() && course.Policy.Overflow == Overflow.Refuse;
        return lacksSeats && seats > 0 && mayWait ? [TagRules.NoWaiting] : [];
    }

    private List<RuleChange[]> ByEasingRulesOf(RuleConflict conflict)
    {
        List<RuleChange[]> cures = [.. BestSingleChanges(conflict).Select(change => new[] { change })];
        if (cures.Count > 0)
        {
            return cures;
        }

        foreach (var relaxations in new[] { OneRuleAtATime(), WholeKindsWherePossible() })
        {
            if (Combine(relaxations) is { } changes)
            {
                cures.Add(changes);
            }
        }

        return cures;
    }

    /// <summary>The best of each kind comes before the second best of any, so that the few on offer differ.</summary>
    private IEnumerable<RuleChange> BestSingleChanges(RuleConflict conflict)
    {
        List<(int PlaceInKind, RuleChange Change)> found = [];
        foreach (var kind in conflict.Rules.GroupBy(rule => rule.Kind))
        {
            found.AddRange(SingleChangesOfKind([.. kind]).Index());
        }

        return found.OrderBy(each => each.PlaceInKind)
            .ThenBy(each => each.Change.Relaxation.Kind == RuleKind.LeastPlaces) // One step of that changes the whole course.
            .ThenBy(each => each.Change.Steps)
            .Select(each => each.Change)
            .Take(MostOffered);
    }

    /// <summary>
    /// A small step everywhere is offered in place of a large step in one place. Where the course sizes all groups alike, it
    /// comes first in any case, since a step in one place would force that topic to run.
    /// </summary>
    private List<RuleChange> SingleChangesOfKind(CourseRule[] rules)
    {
        var everywhere = SmallestChangeEverywhere(rules);
        List<RuleChange> changes = [];
        foreach (var rule in rules.Take(MostTriedOfAKind))
        {
            var mostSteps = Math.Min(rule.StepsToLift, everywhere?.Steps ?? int.MaxValue);
            if (SmallestChange(RuleRelaxation.Of(rule), mostSteps) is { } change)
            {
                changes.Add(change);
            }

            if (changes.Count == MostOfAKind)
            {
                break;
            }
        }

        var resizesCourse = everywhere?.Relaxation is { Scope: RelaxationScope.Policy, Kind: not RuleKind.ThemeMax };
        if (everywhere is not null && (changes.Count == 0 || resizesCourse))
        {
            changes.Insert(0, everywhere);
        }

        return changes;
    }

    private RuleChange? SmallestChangeEverywhere(CourseRule[] rules)
    {
        if (rules.Length < 2 || !rules.Any(rule => rule.Limit > 0))
        {
            return null;
        }

        var every = RuleRelaxation.OfEvery(rules[0].Kind, course, allRules);
        if (every is null)
        {
            return null;
        }

        return SmallestChange(every, every.MostSteps);
    }

    /// <param name="alongside">Other changes that are made with it.</param>
    private RuleChange? SmallestChange(RuleRelaxation relaxation, int mostSteps, params RuleChange[] alongside)
    {
        var leastSteps = MinimalSearch.Number(mostSteps, steps => Cures([.. alongside, new(relaxation, steps)]));
        if (leastSteps is null)
        {
            return null;
        }

        return new(relaxation, leastSteps.Value);
    }

    private List<RuleRelaxation> OneRuleAtATime() => [.. allRules.OrderBy(rule => rule.Kind).Select(RuleRelaxation.Of)];

    private List<RuleRelaxation> WholeKindsWherePossible()
    {
        List<RuleRelaxation> relaxations = [];
        foreach (var kind in allRules.GroupBy(rule => rule.Kind).OrderBy(kind => kind.Key))
        {
            var every = RuleRelaxation.OfEvery(kind.Key, course, allRules);
            if (every is not null)
            {
                relaxations.Add(every);
            }

            relaxations.AddRange(kind.Except(every?.Rules ?? []).Select(RuleRelaxation.Of));
        }

        return relaxations;
    }

    /// <summary>Where no one change is enough: several, none of which can be left out or made smaller.</summary>
    private RuleChange[]? Combine(List<RuleRelaxation> preferredFirst)
    {
        var needed = MinimalSearch.Subset(preferredFirst, some => Cures(some.Select(RuleChange.Lifting)), MostChanges);
        if (needed is null || needed.Count == 0)
        {
            return null;
        }

        RuleChange[] changes = [.. needed.Select(RuleChange.Lifting)];
        foreach (var (index, relaxation) in needed.Index())
        {
            RuleChange[] others = [.. changes[..index], .. changes[(index + 1)..]];
            if (SmallestChange(relaxation, relaxation.MostSteps, others) is not { } smallest)
            {
                return null;
            }

            changes[index] = smallest;
        }

        return changes;
    }

    private bool Cures(IEnumerable<RuleChange> changes) => feasibility.IsPossible(CourseRelaxer.Apply(course, changes));
}
