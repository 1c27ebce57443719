namespace TopicBot.Assigning.Outcomes;

/// <summary>What a solve ends in: an <see cref="Assignment"/>, a <see cref="Clash"/>, or <see cref="OutOfTime"/>.</summary>
public abstract record SolveOutcome;

/// <summary>The time limit passed, or the search was stopped, before any assignment was found or ruled out.</summary>
public sealed record OutOfTime(TimeSpan Limit) : SolveOutcome;
