using System.Collections.Concurrent;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Handling;

/// <summary>
/// What the platform last said when it refused a round's post. It is not stored: the post is tried again at every start.
/// </summary>
internal sealed class ChannelFailures
{
    private readonly ConcurrentDictionary<string, string> reasons = [];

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
