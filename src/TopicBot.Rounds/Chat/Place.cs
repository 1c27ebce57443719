namespace TopicBot.Rounds.Chat;

/// <summary>A channel in a server or workspace, on the platform of that <see cref="IPlatform.Name"/>.</summary>
public sealed record Place(string Platform, string Workspace, string Channel);
