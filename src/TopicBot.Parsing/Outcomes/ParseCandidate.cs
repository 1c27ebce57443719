namespace TopicBot.Parsing.Outcomes;

/// <summary>One way to read an input: a <see cref="ParseAlternative{T}"/> that has not been tried yet.</summary>
public sealed record ParseCandidate<T>(string Name, string Label, Func<ParseOutcome<T>> Read);
