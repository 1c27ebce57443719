namespace TopicBot.Files.Dates;

internal static class Choice
{
    /// <summary>The only reading of the text or, when there are several, the question which is meant.</summary>
    public static Reading<T> Among<T>(string text, IEnumerable<Alternative<T>> readings) =>
        readings.DistinctBy(reading => reading.Name).ToArray() switch
        {
            [var only] => only.Reading,
            var several => new Ambiguous<T>(
                $"\"{text}\" could be {Wording.List(several.Select(one => one.Label), "or")}.", several),
        };

    /// <summary>What is wrong with a reading, where there is no way to ask which alternative is meant.</summary>
    public static IReadOnlyList<string> Objections<T>(this Reading<T> reading) => reading switch
    {
        Unreadable<T> unreadable => unreadable.Errors,
        Ambiguous<T> ambiguous => [$"{ambiguous.Why} Write the one you mean."],
        _ => [],
    };
}
