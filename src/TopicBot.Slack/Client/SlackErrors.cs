using TopicBot.Chat.Platforms;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Client;

/// <summary>Says what each of Slack's errors means for the call, and what a person can do about it.</summary>
internal static class SlackErrors
{
    extension(PlatformException failure)
    {
        public string? Code => (failure.InnerException as SlackApiError)?.Code;
    }

    public static PlatformException NoAnswer(Exception cause) =>
        new(PlatformFailure.Unavailable, "Slack could not be reached, or gave no clear answer.", cause);

    public static PlatformException AppToken(SlackApiError error) =>
        new(PlatformFailure.Refused, $"Slack does not accept Slack__AppToken ({error.Code}). {SlackAdvice.GetAppToken}", error);

    public static PlatformException From(SlackApiError error) => new(Kind(error.Code), Explain(error), error);

    private static PlatformFailure Kind(string code) => code switch
    {
        "message_not_found" => PlatformFailure.PostGone,
        "ratelimited" or "rate_limited" or "message_limit_exceeded" => PlatformFailure.Busy,
        "service_unavailable" or "request_timeout" or "team_added_to_org" or "org_login_required" => PlatformFailure.Busy,
        "fetch_members_failed" or "update_failed" or "external_channel_migrating" => PlatformFailure.Busy,

        // Slack says of these that some of the operation may have succeeded.
        "internal_error" or "fatal_error" => PlatformFailure.Unavailable,
        _ => PlatformFailure.Refused,
    };

    private static string Explain(SlackApiError error) => error.Code switch
    {
        _ when error.RejectsToken => $"Slack does not accept Slack__BotToken ({error.Code}). {SlackAdvice.GetBotToken}",
        "not_in_channel" or "channel_not_found" => SlackAdvice.Invite,
        "is_archived" or "is_inactive" => "The channel is archived. Unarchive it, or use another.",
        "missing_scope" => $"The Slack app lacks the scope {error.Needed}. {SlackAdvice.Reinstall}",
        "messages_tab_disabled" => $"The Slack app may not send direct messages. {SlackAdvice.Reinstall}",
        "user_disabled" or "user_not_found" or "cannot_dm_bot" => "That Slack account is deactivated, or takes no messages.",
        "plan_upgrade_required" => "The workspace's plan has no user groups. Use a channel, or pick the students.",
        "no_such_subteam" => "That user group is gone. Choose another.",
        "message_not_found" => "The post was deleted.",
        "edit_window_closed" or "cant_update_message" or "cant_delete_message" =>
            "The workspace does not let me change that post any more.",
        "file_uploads_disabled" or "file_uploads_except_images_disabled" or "storage_limit_reached" =>
            "The workspace takes no more files. Ask one of its admins to allow them.",
        "file_type_not_allowed" or "file_upload_size_restricted" =>
            "The workspace takes no file of that type or size. Try another format, or ask one of its admins to allow it.",
        "ekm_access_denied" => "The workspace's admins have stopped all messages to that channel. Use another.",
        _ when error.Code.StartsWith("restricted_action", StringComparison.Ordinal)
            || error.Code is "posting_to_channel_denied" =>
            "The workspace does not let me post there. Add this app to the channel's posting permissions.",
        _ when Kind(error.Code) is not PlatformFailure.Refused => $"Slack is busy ({error.Code}). Try again in a minute.",
        _ => $"Slack refused ({error.Code}). Ask whoever runs the bot to run topicbot doctor.",
    };
}
