using TopicBot.Assigning.Courses;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Platforms;

/// <summary>
/// A chat platform, as the bot calls it. Each call acts on one message and waits out rate limits, but never repeats
/// a send that may have arrived. A call that fails throws <see cref="PlatformException"/>.
/// </summary>
public interface IPlatform
{
    /// <summary>Stored with every round, so it never changes.</summary>
    string Name { get; }

    PlatformTraits Traits { get; }

    bool IsConnected { get; }

    /// <summary>Whether one message can hold the screen. The bot splits or pages whatever does not fit.</summary>
    bool Fits(Screen screen);

    /// <summary>Throws, saying what to fix, unless the bot can post in the channel and find its posts there again.</summary>
    Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation);

    /// <summary>
    /// Posts the screen, marked unseen with <paramref name="key"/> (at most 25 ASCII characters), and gives its id.
    /// </summary>
    Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation);

    /// <summary>The id of the bot's own post with that key, if it made one at or after <paramref name="since"/>.</summary>
    Task<string?> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation);

    Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation);

    Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation);

    Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation);

    /// <summary>
    /// Sees to it that just those members have a private conversation, and gives its id. That is a new one where the platform
    /// cannot change who is in a conversation. Asking twice makes no second one.
    /// </summary>
    Task<string> OpenConversationAsync(ChannelAddress place, ConversationRequest request, CancellationToken cancellation);

    Task PostInConversationAsync(ChannelAddress place, string conversationId, Screen screen, CancellationToken cancellation);

    /// <summary>The members of a <see cref="GroupInput"/>, or with no group, everyone in the channel.</summary>
    Task<IReadOnlyList<ChatMember>> ListMembersAsync(ChannelAddress place, string? groupId, CancellationToken cancellation);

    /// <summary>Only where <see cref="PlatformTraits.HasUserGroups"/>. Their ids serve to list their members.</summary>
    Task<IReadOnlyList<GroupInput>> ListUserGroupsAsync(ChannelAddress place, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<GroupInput>>([]);

    /// <summary>
    /// Asks the platform, not a cache, whether <see cref="ChatMember.ManagesChannel"/> holds for the member in the channel now.
    /// False for someone who has left or was deactivated. It needs no right to post, but throws if it cannot tell: as
    /// <see cref="PlatformFailure.Refused"/> where the answer depends on a channel or server that the bot may no longer see.
    /// </summary>
    Task<bool> ManagesChannelAsync(ChannelAddress channel, string memberId, CancellationToken cancellation);
}

/// <param name="MayMessageUnasked">
/// The platform's rules let the bot send a direct message to someone who did not ask for one.
/// </param>
/// <param name="GroupNoun">What a <see cref="GroupInput"/> is called there: "role" or "channel".</param>
/// <param name="EditPace">The least time between two updates of a live count.</param>
public sealed record PlatformTraits(bool MayMessageUnasked, string GroupNoun, Duration EditPace)
{
    /// <summary>What a group's own conversation is called there.</summary>
    public string ConversationNoun { get; init; } = "conversation";

    /// <summary>It has groups of people that no field of a form can offer.</summary>
    public bool HasUserGroups { get; init; }

    /// <summary>Not counting the bot.</summary>
    public int MostInConversation { get; init; } = GroupSize.Largest;
}
