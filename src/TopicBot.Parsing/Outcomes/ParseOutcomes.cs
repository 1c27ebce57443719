using TopicBot.Assigning.Wording;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Outcomes;

/// <summary>Makes and combines <see cref="ParseOutcome{T}"/> values.</summary>
public static class ParseOutcomes
{
    public static ParseOutcome<T> Accept<T>(T value) => new ParseSuccess<T>(value, []);

    public static ParseOutcome<T> Refuse<T>(string problem) => new ParseFailure<T>([problem]);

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

    /// <summary>Changes the value, or that of each alternative. Warnings and errors stay.</summary>
    public static ParseOutcome<TNew> Select<T, TNew>(this ParseOutcome<T> outcome, Func<T, TNew> change)
    {
        if (outcome is ParseSuccess<T> success)
        {
            return Change(success, change);
        }

        if (outcome is ParseAmbiguity<T> ambiguity)
        {
            var alternatives = ambiguity.Alternatives.Select(alternative =>
                new ParseAlternative<TNew>(alternative.Name, alternative.Label, Change(alternative.Result, change)));
            return new ParseAmbiguity<TNew>(ambiguity.Why, [.. alternatives]);
        }

        var failure = (ParseFailure<T>)outcome;
        return new ParseFailure<TNew>(failure.Errors) { Correction = failure.Correction };
    }

    /// <summary>The value, or that of each alternative. A failure has none.</summary>
    public static IReadOnlyList<T> Readings<T>(this ParseOutcome<T> outcome) => outcome switch
    {
        ParseSuccess<T> success => [success.Value],
        ParseAmbiguity<T> ambiguity => [.. ambiguity.Alternatives.Select(alternative => alternative.Result.Value)],
        _ => [],
    };

    /// <summary>
    /// Offers the choice among ways of reading. One that has errors may be the one meant, so it is never passed over unasked.
    /// </summary>
    public static ParseOutcome<T> Offer<T>(string why, IReadOnlyList<ParseCandidate<T>> candidates)
    {
        if (candidates.Count == 1)
        {
            return candidates[0].Read();
        }

        List<ParseAlternative<T>> alternatives = [];
        List<string> sentences = [why];
        ParseFailure<T>? firstFailure = null;
        foreach (var candidate in candidates)
        {
            switch (ParseDiagnostics.Attempt(candidate.Read))
            {
                case ParseSuccess<T> success:
                    alternatives.Add(new(candidate.Name, candidate.Label, success));
                    break;
                case ParseAmbiguity<T> ambiguity:
                    alternatives.AddRange(ambiguity.Alternatives.Select(inner => Within(candidate, inner)));
                    break;
                case ParseFailure<T> failure:
                    firstFailure ??= failure;
                    sentences.Add($"{Quote(candidate.Label)} fails: {failure.Errors[0]}");
                    break;
            }
        }

        if (alternatives.Count == 0 && firstFailure is not null)
        {
            return firstFailure;
        }

        return new ParseAmbiguity<T>(string.Join(' ', sentences), alternatives);
    }

    private static ParseSuccess<TNew> Change<T, TNew>(ParseSuccess<T> success, Func<T, TNew> change) =>
        new(change(success.Value), success.Warnings);

    private static ParseAlternative<T> Within<T>(ParseCandidate<T> outer, ParseAlternative<T> inner) =>
        new($"{outer.Name}-{inner.Name}", $"{outer.Label}: {inner.Label}", inner.Result);
}
