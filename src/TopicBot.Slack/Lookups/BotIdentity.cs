using TopicBot.Slack.Client;

namespace TopicBot.Slack.Lookups;

/// <summary>Who the bot is on Slack.</summary>
internal sealed class BotIdentity(ISlackClient client)
{
    private AuthReply? known;

    public async Task<AuthReply> GetAsync(CancellationToken cancellation) => known ?? await FetchAsync(cancellation);

    /// <summary>Asks afresh, since reinstalling the app changes its scopes.</summary>
    public async Task<AuthReply> FetchAsync(CancellationToken cancellation) =>
        known = await client.CallAsync<AuthReply>(ApiMethod.AuthTest, new { }, cancellation);
}
