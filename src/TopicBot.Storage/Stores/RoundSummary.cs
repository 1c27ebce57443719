using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Stores;

/// <summary>The little that is kept in memory of every round, to find one by.</summary>
public sealed record RoundSummary(
    string Id, ChannelAddress Channel, string Title, UserAccount Owner, Instant Created, Instant? Opened, RoundPhase Phase)
{
    internal static RoundSummary Of(Round round) =>
        new(round.Id, round.Channel, round.Title, round.Owner, round.Created, round.Opened, round.Phase);

    internal static RoundSummary Of(RoundRecord head) => Of(head.ToRound(new([], [], [])));
}
