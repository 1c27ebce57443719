namespace TopicBot.Rounds.State;

/// <summary>A deadline in the instructor's own words. Which day "tomorrow" is depends on a zone that may come later.</summary>
public sealed record TypedDeadline(string Text, Instant TypedAt);
