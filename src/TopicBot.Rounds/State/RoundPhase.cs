namespace TopicBot.Rounds.State;

public enum RoundPhase
{
    Draft,
    Open,
    Closed,
    Announced,

    /// <summary>Erased but for its posts, which have yet to be taken down.</summary>
    Deleted,
}
