using System.Security.Cryptography;
using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning;

/// <summary>
/// Finds the smallest changes that make a course possible. Each is tried on the whole course before it is offered.
/// </summary>
internal sealed class Cures(Course course, IReadOnlyList<Condition> all, Feasibility feasibility)
{
    private const int MostOffered = 5;
    private const int MostOfAKind = 3;
    private const int MostTriedOfAKind = 8;
    private const int MostChanges = 12;
    private const int LongestLabel = 70;

    public IReadOnlyList<ClashCure> For(Conflict conflict)
    {
        // The best of each kind comes before the second best of any, so that the few on offer differ.
        Offer[] simple = [.. conflict.Members.GroupBy(rule => rule.Kind)
            .SelectMany(kind => OfKind([.. kind]).Index())
            .OrderBy(each => each.Index).ThenBy(each => each.Item.Steps)
            .Select(each => each.Item).Take(MostOffered)];
        if (simple.Length > 0)
        {
            return [.. simple.Select(offer => Apply([(offer.Lever, offer.Steps)]))];
        }

        Lever[] narrow = [.. all.OrderBy(rule => rule.Kind).Select(Lever.Of)];
        Lever[] wide = [.. narrow.GroupBy(lever => lever.Rules[0].Kind).SelectMany(kind => Widened(kind.Key, kind))];
        return [.. new[] { Combined(narrow), Combined(wide) }.OfType<ClashCure>().DistinctBy(cure => cure.Key)];
    }

    /// <summary>A small step everywhere is offered in place of a large step in one place.</summary>
    private Offer[] OfKind(Condition[] rules)
    {
        var every = rules.Length > 1 && rules.Any(rule => rule.Limit > 0) ? Lever.OfEvery(rules[0].Kind, course, all) : null;
        var everywhere = every is null ? null : Least(every, every.Steps);
        Offer[] single = [.. rules.Take(MostTriedOfAKind)
            .Select(rule => Least(Lever.Of(rule), Math.Min(rule.Steps, everywhere?.Steps ?? int.MaxValue)))
            .OfType<Offer>().Take(MostOfAKind)];
        return single.Length > 0 || everywhere is null ? single : [everywhere];
    }

    private IEnumerable<Lever> Widened(ConditionKind kind, IEnumerable<Lever> levers) =>
        Lever.OfEvery(kind, course, all) is { } every
            ? levers.ExceptBy(every.Rules.Select(rule => rule.Subject), lever => lever.Rules[0].Subject).Prepend(every)
            : levers;

    private Offer? Least(Lever lever, int most) =>
        Minimal.Number(most, steps => Works([(lever, steps)])) is { } least ? new(lever, least) : null;

    /// <summary>Where no one change is enough: several, none of which can be left out or made smaller.</summary>
    private ClashCure? Combined(Lever[] preferred)
    {
        if (Minimal.Subset(preferred, some => Works([.. some.Select(Fully)]), MostChanges) is not [_, ..] levers)
        {
            return null;
        }

        List<(Lever Lever, int Steps)> changes = [.. levers.Select(Fully)];
        foreach (var (index, lever) in levers.Index())
        {
            if (Minimal.Number(lever.Steps, steps => Works([.. changes[..index], (lever, steps), .. changes[(index + 1)..]]))
                is not { } least)
            {
                return null;
            }

            changes[index] = (lever, least);
        }

        return Apply(changes);
    }

    private static (Lever, int) Fully(Lever lever) => (lever, lever.Steps);

    private bool Works(List<(Lever Lever, int Steps)> changes) => feasibility.IsPossible(Lever.Pull(course, changes));

    private ClashCure Apply(List<(Lever Lever, int Steps)> changes)
    {
        string[] orders = [.. changes.Select(change => change.Lever.Order(change.Steps))];
        var whole = string.Join("; ", orders);
        var rest = $", and {Count(orders.Length - 1, "more change")}";
        var label = orders.Length == 1 || whole.Length <= LongestLabel
            ? Clip(whole, LongestLabel)
            : Clip(orders[0], LongestLabel - rest.Length) + rest;
        return new(label, Lever.Pull(course, changes)) { Changes = orders, Key = KeyOf(changes) };
    }

    private static string KeyOf(List<(Lever Lever, int Steps)> changes)
    {
        var parts = changes.SelectMany(change => change.Lever.Rules.Select(rule =>
            $"{change.Lever.Rules.Count} {rule.Kind} {rule.Subject} {rule.Limit} {change.Steps}"));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))))[..16];
    }

    private sealed record Offer(Lever Lever, int Steps);
}
