namespace TopicBot.Chat;

/// <summary>What was typed will not do. The dispatcher keeps it, and offers the form again as it was filled in.</summary>
/// <param name="Form">The route of the form that takes these inputs.</param>
internal sealed record Rejection(string Form, string Field, IReadOnlyList<string> Problems) : ChatReply
{
    public IReadOnlyList<Meaning> Meanings { get; init; } = [];

    /// <summary>Texts to keep in place of what was sent, such as the topics that a file held.</summary>
    public IReadOnlyDictionary<string, string> Instead { get; init; } = new Dictionary<string, string>();

    /// <param name="reading">Not understood.</param>
    /// <param name="write">Spells a value so that it reads back.</param>
    public static Rejection Of<T>(string form, string field, ParseOutcome<T> reading, Func<T, string> write) =>
        reading is ParseAmbiguity<T> ambiguous
            ? new(form, field, [ambiguous.Why])
            {
                Meanings = [.. ambiguous.Alternatives.Select(each =>
                    new Meaning(each.Label, new Dictionary<string, string> { [field] = write(each.Result.Value) }))],
            }
            : new(form, field, ((ParseFailure<T>)reading).Errors);
}

/// <summary>One thing that an ambiguous form could mean, with texts for its fields that mean only that.</summary>
internal sealed record Meaning(string Label, IReadOnlyDictionary<string, string> Fields);
