using TopicBot.Assigning.Outcomes;

namespace TopicBot.Rounds.State;

/// <summary>A private conversation for one group. It stays with its people, even if they change topic.</summary>
/// <param name="Key">Stored before the conversation is made, so that after a crash it is found and not made again.</param>
/// <param name="Members">Account ids. None for a conversation that is to end.</param>
public sealed record GroupConversation(string Key, GroupKey Group, IReadOnlyList<string> Members)
{
    /// <summary>Null until the platform is known to have it.</summary>
    public string? Id { get; init; }

    /// <summary>The accounts that have yet to be taken out.</summary>
    public IReadOnlyList<string> Leavers { get; init; } = [];

    public ConversationState State { get; init; }
}

public enum ConversationState
{
    /// <summary>The platform does not have it like this yet.</summary>
    Due,
    Settled,

    /// <summary>It is tried again when the group changes, or an instructor asks.</summary>
    Refused,
}
