using static TopicBot.Assigning.Words;

namespace TopicBot.Assigning;

/// <summary>Finds the smallest changes that make a course possible. Each is tried on the whole course before it is offered.</summary>
internal sealed class Cures(Course course, IReadOnlyList<Condition> all, Feasibility feasibility)
{
    private const int MostOffered = 5;
    private const int MostOfAKind = 3;
    private const int MostTriedOfAKind = 8;
    private const int MostChanges = 40;
    private const int LongestLabel = 70;

    public IReadOnlyList<Cure> For(Conflict conflict)
    {
        Cure[] simple = [.. conflict.Members.GroupBy(rule => rule.Kind)
            .SelectMany(kind => OfKind([.. kind]).Index())
            .OrderBy(each => each.Item.Steps).ThenBy(each => each.Index)
            .Select(each => each.Item.Cure).Take(MostOffered)];
        return simple.Length > 0 ? simple : [.. Combined() ?? Wholesale(conflict)];
    }

    /// <summary>A small step everywhere is offered in place of a large step in one place.</summary>
    private Offer[] OfKind(Condition[] rules)
    {
        var everywhere = rules.Length > 1 ? Everywhere(rules[0].Kind) : null;
        var single = rules.Take(MostTriedOfAKind)
            .Select(rule => Smallest(Math.Min(rule.Steps, everywhere?.Steps ?? int.MaxValue), steps => Apply([(rule, steps)])))
            .OfType<Offer>().Take(MostOfAKind).ToArray();
        return single.Length > 0 || everywhere is null ? single : [everywhere];
    }

    private Offer? Everywhere(ConditionKind kind)
    {
        // A limit of 0 closes something on purpose.
        Condition[] rules = [.. all.Where(rule => rule.Kind == kind && rule.Limit > 0)];
        if (rules.Length < 2)
        {
            return null;
        }

        var policy = course.Policy;
        return Smallest(rules.Max(rule => rule.Steps), steps =>
            kind == ConditionKind.ThemeMax && course.Menu.Themes.All(theme => theme.Max is null)
                ? new($"Allow {rules[0].Limit + steps} topics in every theme",
                    course with { Policy = policy with { MaxPerTheme = policy.MaxPerTheme + steps } })
                : new(OrderForAll(kind, steps), course.Eased(rules.Select(rule => (rule, Math.Min(steps, rule.Steps))))));
    }

    private static string OrderForAll(ConditionKind kind, int steps) => kind switch
    {
        ConditionKind.Seats => $"Give every topic {Count(steps, "more seat")}",
        ConditionKind.MinSeats => $"Lower every topic's minimum by {steps}",
        ConditionKind.ThemeMax => $"Allow {Count(steps, "more topic")} in every theme",
        _ => $"Let every supervisor take {Count(steps, "more student")}",
    };

    /// <summary>Where no one change is enough: several, none of which can be left out or made smaller.</summary>
    private Cure[]? Combined()
    {
        Condition[] preferred = [.. all.OrderBy(rule => rule.Kind)];
        if (Minimal.Subset(preferred, lifted => feasibility.IsPossible(course.Without(lifted)), MostChanges) is not { } rules)
        {
            return null;
        }

        List<(Condition Rule, int Steps)> changes = [.. rules.Select(rule => (rule, rule.Steps))];
        foreach (var (index, rule) in rules.Index())
        {
            Cure With(int steps) => Apply([.. changes[..index], (rule, steps), .. changes[(index + 1)..]]);
            if (Smallest(rule.Steps, With) is not { } least)
            {
                return null;
            }

            changes[index] = (rule, least.Steps);
        }

        return changes.Count > 0 && feasibility.IsPossible(course.Eased(changes)) ? [Apply(changes)] : null;
    }

    /// <summary>Where the changes would be too many to read: dropping a whole kind of requirement.</summary>
    private IEnumerable<Cure> Wholesale(Conflict conflict)
    {
        (ConditionKind Kind, string Order)[] choices =
            [(ConditionKind.RequiredTopic, "Make every topic optional"), (ConditionKind.RequiredTheme, "Make every theme optional")];
        return choices.Where(choice => conflict.Members.Any(rule => rule.Kind == choice.Kind))
            .Select(choice => new Cure(choice.Order, course.Without(all.Where(rule => rule.Kind == choice.Kind))))
            .Where(cure => feasibility.IsPossible(cure.Cured));
    }

    private Offer? Smallest(int most, Func<int, Cure> cureOf) =>
        Minimal.Number(most, steps => feasibility.IsPossible(cureOf(steps).Cured)) is { } least ? new(cureOf(least), least) : null;

    private Cure Apply(List<(Condition Rule, int Steps)> changes)
    {
        string[] orders = [.. changes.Select(change => change.Rule.Order(change.Steps))];
        var whole = string.Join("; ", orders);
        var rest = $", and {Count(orders.Length - 1, "more change")}";
        var label = orders.Length == 1 || whole.Length <= LongestLabel
            ? Clip(whole, LongestLabel)
            : Clip(orders[0], LongestLabel - rest.Length) + rest;
        return new(label, course.Eased(changes)) { Changes = orders };
    }

    private sealed record Offer(Cure Cure, int Steps);
}
