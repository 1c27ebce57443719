namespace TopicBot.Rounds.State;

/// <summary>Where a round lives: a channel in a server or workspace, on the platform of that name.</summary>
public sealed record ChannelAddress(string Platform, string Workspace, string Channel);
