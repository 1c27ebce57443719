namespace TopicBot.Rounds.Outbox;

/// <summary>What changed for a student. The particulars are looked up when it is sent.</summary>
public enum StudentNews
{
    Enrolled,
    TakenOff,
    RankingReplaced,

    /// <summary>A topic that a late joiner ranked has left the menu, or come back.</summary>
    PicksChanged,
    VetoesChanged,
    OwnDeadlineChanged,
    DeadlineMoved,
    ClosedEarly,
    Reopened,
    AnnouncementRetracted,
    TeamChanged,
    InvitationDeclined,

    /// <summary>Their tags, their priority, or the topics that are open to them.</summary>
    TagsChanged,

    Waiting,
    SeatOfferLapsed,
}
