using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;

namespace TopicBot.Slack;

internal sealed class Channels(ISlackClient client, IClock clock)
{
    private readonly Cache<Conversation> cache = new(clock);

    /// <summary>Null for what the bot cannot see: a private channel that it is not in, or a group's direct messages.</summary>
    public async Task<Conversation?> FindAsync(string id, CancellationToken cancellation)
    {
        try
        {
            return cache.Find(id) ?? await FetchAsync(id, cancellation);
        }
        catch (PlatformException failure) when (failure.Code is "channel_not_found" or "missing_scope")
        {
            return null;
        }
    }

    public async Task<Conversation> FetchAsync(string id, CancellationToken cancellation) =>
        cache.Keep(id, (await client.CallAsync<ChannelReply>(Method.ChannelInfo, new { Channel = id }, cancellation)).Channel);

    public async Task<GroupInput> GroupAsync(string id, CancellationToken cancellation) =>
        new(id, (await FindAsync(id, cancellation))?.Name is { } name ? $"#{name}" : "a private channel");
}
