namespace TopicBot.Slack.Client;

internal sealed record SlackChannel(
    string Id, string? Name = null, string? Creator = null, bool IsMember = false, bool IsArchived = false);
