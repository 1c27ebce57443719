namespace TopicBot.Chat;

/// <summary>The little that is kept in memory of every round, to find one by.</summary>
internal sealed record RoundCard(
    string Id, ChannelAddress Place, string Title, ChatMember Owner, Instant Created, Instant? Opened, Phase Phase)
{
    public static RoundCard Of(Round round) =>
        new(round.Id, round.Place, round.Title, round.Owner, round.Created, round.Opened, round.Phase);
}
