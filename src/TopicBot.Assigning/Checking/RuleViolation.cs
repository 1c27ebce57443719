namespace TopicBot.Assigning;

/// <summary>A rule that an assignment breaks.</summary>
/// <param name="IsPrivate">It is about a particular student, so only instructors may see it. The others name no student.</param>
public sealed record RuleViolation(string Description, bool IsPrivate);
