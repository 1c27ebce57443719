namespace TopicBot.Parsing.Topics;

/// <summary>Topics that were typed one after another.</summary>
/// <param name="Tiers">Codes, best first.</param>
/// <param name="Unknown">The stretches of text that name no topic.</param>
public sealed record TopicList(IReadOnlyList<IReadOnlyList<string>> Tiers, IReadOnlyList<string> Unknown);
