namespace TopicBot.Files;

internal static class Readings
{
    /// <summary>
    /// Offers the choice among ways of reading. One that has errors may be the one meant, so it is never passed over unasked.
    /// </summary>
    public static ParseOutcome<T> Offer<T>(string why, IReadOnlyList<Way<T>> ways)
    {
        if (ways is [var only])
        {
            return only.Read();
        }

        var readings = ways.Select(way => (Way: way, Reading: ParseDiagnostics.Attempt(way.Read))).ToList();
        List<ParseAlternative<T>> alternatives = [.. readings.SelectMany(each => Flatten(each.Way, each.Reading))];
        var faults = readings.Select(each =>
            each.Reading is ParseFailure<T> failed ? $" {ParseDiagnostics.Quote(each.Way.Label)} fails: {failed.Errors[0]}" : "");
        return alternatives.Count == 0 ? readings[0].Reading : new ParseAmbiguity<T>(why + string.Concat(faults), alternatives);
    }

    private static IEnumerable<ParseAlternative<T>> Flatten<T>(Way<T> way, ParseOutcome<T> reading) => reading switch
    {
        ParseSuccess<T> understood => [new(way.Name, way.Label, understood)],
        ParseAmbiguity<T> ambiguous => ambiguous.Alternatives.Select(
            inner => new ParseAlternative<T>($"{way.Name}-{inner.Name}", $"{way.Label}: {inner.Label}", inner.Result)),
        _ => [],
    };
}

/// <summary>An <see cref="ParseAlternative{T}"/> that has not been tried yet.</summary>
internal sealed record Way<T>(string Name, string Label, Func<ParseOutcome<T>> Read);
