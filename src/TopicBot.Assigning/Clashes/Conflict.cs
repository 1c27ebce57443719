using TopicBot.Assigning.Courses;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning;

/// <summary>Rules that cannot all hold, though they can without any one of them.</summary>
/// <param name="Parts">Each is one rule, or all the rules of one kind where too many take part to list them.</param>
internal sealed record Conflict(IReadOnlyList<IReadOnlyList<Condition>> Parts)
{
    private const int MostOfAKind = 8;

    public IEnumerable<Condition> Members => Parts.SelectMany(part => part);

    /// <summary>Topics of one size share a sentence.</summary>
    public IEnumerable<string> Sentences => Parts
        .GroupBy(part =>
            part is [{ Kind: ConditionKind.Seats or ConditionKind.MinSeats } size] ? (size.Kind, size.Limit) : (object)part)
        .Select(alike => alike.ToArray() switch
        {
            [[var only]] => only.Sentence,
            [var kind] => DescribeKind(kind),
            var sizes => DescribeSizes([.. sizes.Select(part => part[0])]),
        });

    /// <summary>First finds which kinds of rule take part, then which rules of each, so a huge clash takes few tests.</summary>
    public static Conflict Find(Course course, IReadOnlyList<Condition> all, Feasibility feasibility)
    {
        bool Clashes(IEnumerable<Condition> kept) =>
            feasibility.IsImpossible(course.Without(all.Except<Condition>(kept, ReferenceEqualityComparer.Instance)));

        List<IReadOnlyList<Condition>> kinds =
        [
            .. all.OrderBy(rule => rule.Kind).GroupBy(rule => rule.Kind, (_, rules) => rules.ToArray()),
        ];
        var parts = Minimal.Subset(kinds, kept => Clashes(kept.SelectMany(kind => kind)))!;
        foreach (var kind in parts.ToArray())
        {
            parts.Remove(kind);
            var needed = Minimal.Subset(kind, kept => Clashes(parts.SelectMany(part => part).Concat(kept)), MostOfAKind);
            parts.AddRange(needed?.Select(rule => new[] { rule }) ?? [[.. kind]]);
        }

        return new(parts);
    }

    private static string DescribeSizes(Condition[] rules)
    {
        var topics = ShortList(rules.Select(rule => Name(rule.Topics[0])));
        return rules[0].Kind == ConditionKind.Seats
            ? $"{topics} have {Count(rules[0].Limit, "seat")} each."
            : $"{topics} each run only with {rules[0].Limit} students or more.";
    }

    private static string DescribeKind(IReadOnlyList<Condition> rules)
    {
        var (least, most) = (rules.Min(rule => rule.Limit), rules.Max(rule => rule.Limit));
        string Limits(string noun) => least == most ? Count(most, noun) : $"{least} to {most} {noun}s";
        return rules[0].Kind switch
        {
            ConditionKind.Seats =>
                $"The {rules.Count} topics have {Limits("seat")} each, {rules.Sum(rule => (long)rule.Limit)} in all.",
            ConditionKind.MinSeats => $"{rules.Count} topics run only with a minimum of {Limits("student")} each.",
            ConditionKind.ThemeMax => $"{rules.Count} themes allow at most {Limits("topic")} each.",
            ConditionKind.SupervisorMax => $"{rules.Count} supervisors take at most {Limits("student")} each.",
            ConditionKind.RequiredTopic =>
                $"{rules.Count} topics are required: {ShortList(rules.Select(rule => Name(rule.Topics[0])))}.",
            ConditionKind.RequiredTheme =>
                $"{rules.Count} themes are required: {ShortList(rules.Select(rule => Name($"{rule.Subject}")))}.",
            ConditionKind.Personal => $"There are {rules.Count} rules about particular students.",
            _ => $"Students have made {rules.Count} vetoes.",
        };
    }
}
