using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Slack.Client;

namespace TopicBot.Slack.Lookups;

internal sealed class ChannelDirectory(ISlackClient client, LookupCache cache)
{
    /// <summary>Null for what the bot cannot see: a private channel that it is not in, or a group's direct messages.</summary>
    public async Task<SlackChannel?> FindAsync(string id, CancellationToken cancellation)
    {
        try
        {
            return cache.Find<SlackChannel>(id) ?? await FetchAsync(id, cancellation);
        }
        catch (PlatformException failure) when (failure.Code is "channel_not_found" or "missing_scope")
        {
            return null;
        }
    }

    /// <summary>Asks Slack, whatever is cached.</summary>
    public async Task<SlackChannel> FetchAsync(string id, CancellationToken cancellation)
    {
        var reply = await client.CallAsync<ChannelReply>(ApiMethod.ChannelInfo, new { Channel = id }, cancellation);
        return cache.Keep(id, reply.Channel);
    }

    public async Task<GroupInput> GroupAsync(string id, CancellationToken cancellation)
    {
        var channel = await FindAsync(id, cancellation);
        return new(id, channel?.Name is null ? "a private channel" : $"#{channel.Name}");
    }
}
