using TopicBot.Assigning.Wording;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Dates;

/// <summary>Deals with texts that have more than one reading, as dates often do.</summary>
internal static class DateOutcomes
{
    /// <summary>The only reading of the text or, when there are several, the question which is meant.</summary>
    public static ParseOutcome<T> OneOrAsk<T>(string text, IEnumerable<ParseAlternative<T>> alternatives)
    {
        var distinct = alternatives.DistinctBy(alternative => alternative.Name).ToArray();
        if (distinct.Length == 1)
        {
            return distinct[0].Result;
        }

        var labels = English.List(distinct.Select(alternative => alternative.Label), "or");
        return new ParseAmbiguity<T>($"\"{text}\" could be {labels}.", distinct);
    }

    /// <summary>What is wrong with a reading, where there is no way to ask which alternative is meant.</summary>
    public static IReadOnlyList<string> Objections<T>(this ParseOutcome<T> outcome) => outcome switch
    {
        ParseFailure<T> failure => failure.Errors,
        ParseAmbiguity<T> ambiguity => [$"{ambiguity.Why} Write the one you mean."],
        _ => [],
    };
}
