namespace TopicBot.Parsing.Outcomes;

/// <summary>What came of reading something that a person wrote. Every message names the place and the fix.</summary>
public abstract record ParseOutcome<T>;

public sealed record ParseSuccess<T>(T Value, IReadOnlyList<string> Warnings) : ParseOutcome<T>;

public sealed record ParseFailure<T>(IReadOnlyList<string> Errors) : ParseOutcome<T>
{
    /// <summary>Where an error asks "did you mean": the whole input, with that put right.</summary>
    public string? Correction { get; init; }
}

/// <summary>The input has several sensible readings, and only its author can say which is meant.</summary>
public sealed record ParseAmbiguity<T>(string Why, IReadOnlyList<ParseAlternative<T>> Alternatives) : ParseOutcome<T>;

/// <param name="Name">A short word that chooses this reading on the command line.</param>
/// <param name="Label">The reading in a few words, fit for a button.</param>
public sealed record ParseAlternative<T>(string Name, string Label, ParseSuccess<T> Result);
