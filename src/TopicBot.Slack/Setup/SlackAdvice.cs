namespace TopicBot.Slack.Setup;

/// <summary>What a person can do about each thing that goes wrong with Slack.</summary>
internal static class SlackAdvice
{
    public const string GetBotToken =
        "Open the app at https://api.slack.com/apps, and under Install App copy the Bot User OAuth Token.";

    public const string GetAppToken =
        "Open the app at https://api.slack.com/apps, and under Basic Information, App-Level Tokens, "
        + "generate one with the scope connections:write.";

    public const string GetMemberId = "Open the person's profile in Slack, then its menu, and choose Copy member ID.";

    public const string Reinstall =
        "Open the app at https://api.slack.com/apps, paste the manifest that topicbot doctor prints under App Manifest, "
        + "and reinstall the app.";

    public const string Invite = "I am not in that channel. To add me, type /invite @TopicBot there. Then try again.";

    public const string ChannelHidden = "I cannot see this channel. To use me here, type /invite @TopicBot.";
}
