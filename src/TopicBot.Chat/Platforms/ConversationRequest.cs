namespace TopicBot.Chat.Platforms;

/// <summary>A group's private conversation, as it should be.</summary>
/// <param name="Key">Short ASCII, and the same each time for one conversation.</param>
/// <param name="Name">Plain text, for a platform that names conversations.</param>
/// <param name="Members">None for a conversation that has ended, which then has an id.</param>
public sealed record ConversationRequest(string Key, string Name, IReadOnlyList<string> Members)
{
    /// <summary>Null if it is not known to exist.</summary>
    public string? Id { get; init; }

    /// <summary>Those who may still be in it, and should not be.</summary>
    public IReadOnlyList<string> Leavers { get; init; } = [];
}
