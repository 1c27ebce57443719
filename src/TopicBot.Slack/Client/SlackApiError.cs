using TopicBot.Chat.Platforms;

namespace TopicBot.Slack.Client;

/// <summary>Slack's own word for what went wrong, as the cause of a <see cref="PlatformException"/>.</summary>
internal sealed class SlackApiError(string code, string? needed = null, IEnumerable<string>? details = null)
    : Exception(string.Join(' ', [code, .. details ?? []]))
{
    public string Code => code;

    public string? Needed => needed;

    public bool RejectsToken => code
        is "invalid_auth" or "not_authed" or "token_revoked" or "token_expired" or "account_inactive"
        or "not_allowed_token_type" or "user_removed_from_team" or "team_disabled";
}
