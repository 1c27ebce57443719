using System.Collections.Concurrent;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>A platform in memory, which keeps screens as they are given.</summary>
internal sealed class BarePlatform : IPlatform
{
    private const int MostLines = 100;

    private int lastId;

    public ConcurrentDictionary<string, (string Workspace, ChatMember Member)> Members { get; } = [];

    public ConcurrentDictionary<string, string[]> Groups { get; } = [];

    public ConcurrentDictionary<int, Sent> Messages { get; } = [];

    public ConcurrentBag<string> ClosedToDirect { get; } = [];

    public bool MayPost { get; set; } = true;

    /// <summary>The next post arrives, but the answer that says so does not.</summary>
    public bool LosesNextAnswer { get; set; }

    public string Name => "bare";

    public PlatformTraits Traits { get; } = new(MayMessageUnasked: true, "role", Duration.Zero);

    public bool IsConnected => true;

    public bool Fits(Screen screen) => screen.Body.Sum(block => (block as ItemList)?.Items.Count ?? 1) <= MostLines;

    public Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation) =>
        MayPost ? Task.CompletedTask : throw Refused();

    public async Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation)
    {
        await CheckChannelAsync(place, cancellation);
        var id = Keep(new(place.Workspace, To: null, key, screen, screen));
        (var isLost, LosesNextAnswer) = (LosesNextAnswer, false);
        return isLost ? throw new PlatformException(PlatformFailure.Unavailable, "No answer.") : id;
    }

    public Task<string> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation) =>
        Task.FromResult(Messages.Where(each => each.Value.Key == key).Select(each => $"{each.Key}").FirstOrDefault());

    public Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation)
    {
        var (id, post) = Find(postId);
        Messages[id] = post with { Screen = screen };
        return Task.CompletedTask;
    }

    public Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation) =>
        Task.FromResult(Messages.TryRemove(Find(postId)));

    public Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation) =>
        ClosedToDirect.Contains(memberId)
            ? throw Refused()
            : Task.FromResult(Keep(new(place.Workspace, memberId, Key: null, screen, screen)));

    public Task<string> OpenConversationAsync(
        ChannelAddress place, ConversationRequest request, CancellationToken cancellation) =>
        Task.FromResult(string.Join(',', request.Members));

    public Task PostInConversationAsync(
        ChannelAddress place, string conversationId, Screen screen, CancellationToken cancellation) =>
        Task.WhenAll(conversationId.Split(',').Select(member => SendDirectAsync(place, member, screen, cancellation)));

    public Task<IReadOnlyList<ChatMember>> ListMembersAsync(
        ChannelAddress place, string groupId, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<ChatMember>>(
        [
            .. Members.Values.Where(each => each.Workspace == place.Workspace).Select(each => each.Member)
                .Where(member => groupId is null || Groups[groupId].Contains(member.Id))
                .OrderBy(member => member.Id, StringComparer.Ordinal),
        ]);

    public Task<bool> ManagesChannelAsync(ChannelAddress channel, string memberId, CancellationToken cancellation) =>
        Task.FromResult(
            Members.TryGetValue(memberId, out var found) && found.Workspace == channel.Workspace && found.Member.ManagesChannel);

    private static PlatformException Refused() => new(PlatformFailure.Refused, "I have no permission to do that.");

    private KeyValuePair<int, Sent> Find(string postId) =>
        Messages.FirstOrDefault(each => $"{each.Key}" == postId) is { Value: not null } found
            ? found
            : throw new PlatformException(PlatformFailure.PostGone, "The post was deleted.");

    private string Keep(Sent message)
    {
        var id = Interlocked.Increment(ref lastId);
        Messages[id] = message;
        return $"{id}";
    }

    /// <param name="To">Null for a post.</param>
    /// <param name="First">As it first appeared, when it notified people.</param>
    internal sealed record Sent(string Workspace, string To, string Key, Screen Screen, Screen First);
}
