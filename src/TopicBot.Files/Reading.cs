namespace TopicBot.Files;

/// <summary>What came of reading something that a person wrote. Every message names the place and the fix.</summary>
public abstract record Reading<T>;

public sealed record Understood<T>(T Value, IReadOnlyList<string> Warnings) : Reading<T>;

public sealed record Unreadable<T>(IReadOnlyList<string> Errors) : Reading<T>;

/// <summary>The input has several sensible readings, and only its author can say which is meant.</summary>
public sealed record Ambiguous<T>(string Why, IReadOnlyList<Alternative<T>> Alternatives) : Reading<T>;

/// <param name="Name">A short word that chooses this reading on the command line.</param>
/// <param name="Label">The reading in a few words, fit for a button.</param>
public sealed record Alternative<T>(string Name, string Label, Understood<T> Reading);
