namespace TopicBot.Storage.Records;

/// <summary>A form that was turned down, as it was filled in.</summary>
/// <param name="Meanings">If it was ambiguous: by the id in a button, texts for its fields that mean just one thing.</param>
public sealed record RejectedForm(
    Instant At,
    string Route,
    IReadOnlyDictionary<string, string> Fields,
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>> Meanings);
