using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Clashes;

/// <summary>Rules that cannot all hold, though they can without any one of them.</summary>
/// <param name="Parts">Each is one rule, or all the rules of one kind where too many take part to list them.</param>
internal sealed record RuleConflict(IReadOnlyList<CourseRule[]> Parts)
{
    private const int MostOfAKind = 8;

    public IEnumerable<CourseRule> Rules => Parts.SelectMany(part => part);

    /// <summary>First finds which kinds of rule take part, then which rules of each, so a huge clash takes few tests.</summary>
    public static RuleConflict Find(Course course, IReadOnlyList<CourseRule> allRules, FeasibilityChecker feasibility)
    {
        bool Clashes(IEnumerable<CourseRule> kept) =>
            feasibility.IsImpossible(CourseRelaxer.Without(course, allRules.Except(kept)));

        CourseRule[][] rulesByKind =
        [
            .. allRules.GroupBy(rule => rule.Kind).OrderBy(kind => kind.Key).Select(kind => kind.ToArray()),
        ];
        var clashingKinds = MinimalSearch.Subset(rulesByKind, kinds => Clashes(kinds.SelectMany(kind => kind)))!;

        List<CourseRule[]> parts = [.. clashingKinds];
        foreach (var kind in clashingKinds)
        {
            parts.Remove(kind);
            CourseRule[] others = [.. parts.SelectMany(part => part)];
            var needed = MinimalSearch.Subset(kind, kept => Clashes(others.Concat(kept)), MostOfAKind);
            if (needed is null)
            {
                parts.Add(kind);
            }
            else
            {
                parts.AddRange(needed.Select(rule => new[] { rule }));
            }
        }

        return new(parts);
    }
}
