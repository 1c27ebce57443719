namespace TopicBot.Slack.Interactions;

internal sealed record CommandPayload(
    string TeamId, string ChannelId, string UserId, string TriggerId, Uri ResponseUrl, string Text = "");
