namespace TopicBot.Files;

internal static class Readings
{
    /// <summary>
    /// Offers the choice among ways of reading. One that has errors may be the one meant, so it is never passed over unasked.
    /// </summary>
    public static Reading<T> Offer<T>(string why, IReadOnlyList<Way<T>> ways)
    {
        if (ways is [var only])
        {
            return only.Read();
        }

        var readings = ways.Select(way => (Way: way, Reading: Notes.Attempt(way.Read))).ToList();
        List<Alternative<T>> alternatives = [.. readings.SelectMany(each => Flatten(each.Way, each.Reading))];
        var faults = readings.Select(each =>
            each.Reading is Unreadable<T> failed ? $" {Notes.Quote(each.Way.Label)} fails: {failed.Errors[0]}" : "");
        return alternatives.Count == 0 ? readings[0].Reading : new Ambiguous<T>(why + string.Concat(faults), alternatives);
    }

    private static IEnumerable<Alternative<T>> Flatten<T>(Way<T> way, Reading<T> reading) => reading switch
    {
        Understood<T> understood => [new(way.Name, way.Label, understood)],
        Ambiguous<T> ambiguous => ambiguous.Alternatives.Select(
            inner => new Alternative<T>($"{way.Name}-{inner.Name}", $"{way.Label}: {inner.Label}", inner.Reading)),
        _ => [],
    };
}

/// <summary>An <see cref="Alternative{T}"/> that has not been tried yet.</summary>
internal sealed record Way<T>(string Name, string Label, Func<Reading<T>> Read);
