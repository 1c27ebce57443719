using TopicBot.Assigning.Wording;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Dates;

internal static class Choice
{
    /// <summary>The only reading of the text or, when there are several, the question which is meant.</summary>
    public static ParseOutcome<T> Among<T>(string text, IEnumerable<ParseAlternative<T>> readings) =>
        readings.DistinctBy(reading => reading.Name).ToArray() switch
        {
            [var only] => only.Result,
            var several => new ParseAmbiguity<T>(
                $"\"{text}\" could be {English.List(several.Select(one => one.Label), "or")}.", several),
        };

    /// <summary>What is wrong with a reading, where there is no way to ask which alternative is meant.</summary>
    public static IReadOnlyList<string> Objections<T>(this ParseOutcome<T> reading) => reading switch
    {
        ParseFailure<T> unreadable => unreadable.Errors,
        ParseAmbiguity<T> ambiguous => [$"{ambiguous.Why} Write the one you mean."],
        _ => [],
    };
}
