namespace TopicBot.Files;

internal static class Readings
{
    /// <summary>Offers the choice among the ways of reading that work. Where only one does, there is nothing to ask.</summary>
    public static Reading<T> Offer<T>(string why, params IEnumerable<(string Name, string Label, Func<Reading<T>> Read)> ways)
    {
        var readings = ways.Select(way => (way.Name, way.Label, Reading: Notes.Attempt(way.Read))).ToList();
        List<Alternative<T>> alternatives = [.. readings.SelectMany(way => Flatten(way.Name, way.Label, way.Reading))];
        var readable = readings.FindAll(way => way.Reading is not Unreadable<T>);
        return readable.Count switch
        {
            0 => readings[0].Reading,
            1 => WithReasons(readable[0].Reading, readings.Where(way => way.Reading is Unreadable<T>).Select(Reason)),
            _ => new Ambiguous<T>(why, alternatives),
        };

        static string Reason((string Name, string Label, Reading<T> Reading) way) =>
            $"Not read as \"{way.Label}\". {((Unreadable<T>)way.Reading).Errors[0]}";
    }

    private static Reading<T> WithReasons<T>(Reading<T> reading, IEnumerable<string> reasons) =>
        reading is Understood<T> understood ? understood with { Warnings = [.. understood.Warnings, .. reasons] } : reading;

    private static IEnumerable<Alternative<T>> Flatten<T>(string name, string label, Reading<T> reading) => reading switch
    {
        Understood<T> understood => [new(name, label, understood)],
        Ambiguous<T> ambiguous => ambiguous.Alternatives.Select(
            inner => new Alternative<T>($"{name}-{inner.Name}", $"{label}: {inner.Label}", inner.Reading)),
        _ => [],
    };
}
