namespace TopicBot.Rounds.Outbox;

/// <summary>
/// A message in the channel. It is stored before it is sent, so that after a crash it is looked for, not sent again.
/// </summary>
/// <param name="Key">What the message is marked with, unseen.</param>
/// <param name="Checksum">Of the message as it was last sent, to tell whether it needs an edit.</param>
public sealed record ChannelPost(string Key, Instant Intended, string Checksum)
{
    /// <summary>Null until the platform is known to have it.</summary>
    public string? Id { get; init; }

    public Instant? Edited { get; init; }

    /// <summary>Somebody deleted it. It stays away unless an instructor asks for it again.</summary>
    public bool IsGone { get; init; }
}
