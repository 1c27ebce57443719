namespace TopicBot.Rounds.Outbox;

/// <summary>What changed for a student. The particulars are looked up when it is sent.</summary>
public enum StudentNews
{
    Enrolled,
    TakenOff,
    RankingReplaced,
    VetoesChanged,
    OwnDeadlineChanged,
    DeadlineMoved,
    ClosedEarly,
    Reopened,
    AnnouncementRetracted,
}
