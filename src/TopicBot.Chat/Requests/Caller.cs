using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Requests;

/// <summary>Who sent a request and from where, as the platform vouches. Adapters report; the dispatcher decides.</summary>
/// <param name="Workspace">Null where the platform does not say, as in a direct message on Discord.</param>
/// <param name="Channel">Null in a direct message.</param>
public sealed record Caller(string Platform, string? Workspace, string? Channel, ChatMember Member)
{
    /// <summary>The caller's IANA time zone, where the platform tells it.</summary>
    public string? TimeZone { get; init; }

    public ChannelAddress? Address => Workspace is null || Channel is null ? null : new(Platform, Workspace, Channel);
}

/// <summary>An account on a platform.</summary>
public sealed record ChatMember(string Id, string Name)
{
    public bool IsBot { get; init; }

    /// <summary>
    /// The platform's own rights, or the bot's settings, make this member an instructor in the channel at hand.
    /// </summary>
    public bool ManagesChannel { get; init; }

    internal UserAccount ToAccount() => new(Id, Name);
}
