namespace TopicBot.Chat.Platforms;

/// <summary>A channel in a server or workspace, on the platform of that <see cref="IPlatform.Name"/>.</summary>
public sealed record ChannelAddress(string Platform, string Workspace, string Channel);
