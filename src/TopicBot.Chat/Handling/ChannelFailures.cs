using System.Collections.Concurrent;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Handling;

/// <summary>
/// What the platform last said when it refused a round's post, or a group's conversation. It is not stored: a post is tried
/// again at every start, and a conversation at a click.
/// </summary>
internal sealed class ChannelFailures
{
    private readonly ConcurrentDictionary<string, string> reasons = [];
    private readonly ConcurrentDictionary<string, string> conversationReasons = [];

    public string? ConversationReasonFor(Round round) => conversationReasons.GetValueOrDefault(round.Id);

    public void NoteConversation(Round round, string reason) => conversationReasons[round.Id] = reason;

    public string? ReasonFor(Round round) => reasons.GetValueOrDefault(round.Id);

    public void Note(Round round, string? reason)
    {
        if (reason is null)
        {
            reasons.TryRemove(round.Id, out _);
            return;
        }

        reasons[round.Id] = reason;
    }
}
