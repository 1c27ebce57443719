using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Dates;

/// <summary>Deals with texts that have more than one reading, as dates often do.</summary>
internal static class DateOutcomes
{
    /// <summary>What is wrong with a reading, where there is no way to ask which alternative is meant.</summary>
    public static IReadOnlyList<string> Objections<T>(this ParseOutcome<T> outcome) => outcome switch
    {
        ParseFailure<T> failure => failure.Errors,
        ParseAmbiguity<T> ambiguity => [$"{ambiguity.Why} Write the one you mean."],
        _ => [],
    };
}
