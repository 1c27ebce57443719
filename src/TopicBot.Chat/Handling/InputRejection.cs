using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Chat.Handling;

/// <summary>What was typed will not do. The dispatcher keeps it, and offers the form again as it was filled in.</summary>
/// <param name="Form">The route of the form that takes these inputs.</param>
internal sealed record InputRejection(string Form, string Field, params IReadOnlyList<string> Problems) : ChatReply
{
    public IReadOnlyList<FormMeaning> Meanings { get; init; } = [];

    /// <summary>Texts to keep in place of what was sent, such as the topics that a file held.</summary>
    public IReadOnlyDictionary<string, string> Instead { get; init; } = new Dictionary<string, string>();

    /// <param name="outcome">Not a success.</param>
    /// <param name="write">Spells a value so that it reads back.</param>
    public static InputRejection Of<T>(string form, string field, ParseOutcome<T> outcome, Func<T, string> write)
    {
        if (outcome is not ParseAmbiguity<T> ambiguity)
        {
            var failure = (ParseFailure<T>)outcome;
            return new InputRejection(form, field, failure.Errors).Suggesting(failure.Correction);
        }

        var meanings = ambiguity.Alternatives.Select(alternative =>
            new FormMeaning(alternative.Label, new Dictionary<string, string> { [field] = write(alternative.Result.Value) }));
        return new(form, field, ambiguity.Why) { Meanings = [.. meanings] };
    }

    /// <summary>With a Yes button that sends this text in the field's place, if there is one.</summary>
    public InputRejection Suggesting(string? meant)
    {
        if (meant is null)
        {
            return this;
        }

        return this with { Meanings = [new(Phrases.Yes, new Dictionary<string, string> { [Field] = meant })] };
    }
}

/// <summary>One thing that an ambiguous form could mean, with texts for its fields that mean only that.</summary>
internal sealed record FormMeaning(string Label, IReadOnlyDictionary<string, string> Fields);
