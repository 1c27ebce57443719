using System.Collections.Concurrent;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <summary>What a channel keeps from one round to the next.</summary>
internal sealed record Channel
{
    public IReadOnlyList<ChatMember> Staff { get; init; } = [];

    public bool HasOnStaff(string id) => Staff.Any(member => member.Id == id);
}

internal sealed class ChannelStore(IDocumentStore documents)
{
    // Every request asks who the staff are, and must not wait behind a write to learn it.
    private readonly ConcurrentDictionary<ChannelAddress, Channel> known = [];
    private readonly Lock writing = new();

    public Channel Get(ChannelAddress place) =>
        known.GetOrAdd(place, _ => documents.Read(KeyOf(place)) is { } json ? StoredJson.Read<Channel>(json) : new());

    public void Update(ChannelAddress place, Func<Channel, Channel> change)
    {
        lock (writing)
        {
            var channel = change(Get(place));
            documents.Write([new(KeyOf(place), StoredJson.Write(channel))]);
            known[place] = channel;
        }
    }

    private static string KeyOf(ChannelAddress place) => $"channel/{place.Platform}/{place.Workspace}/{place.Channel}";
}
