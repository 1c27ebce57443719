using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;

namespace TopicBot.Rounds.Events;

/// <summary>An event that enters the round's history. A topic is named by the title that it had at the time.</summary>
public abstract record HistoryEvent : RoundEvent
{
    /// <summary>Whom it is about. Nothing else in an event names a student, so erasing one leaves no trace.</summary>
    public IReadOnlyList<StudentId> Students { get; init; } = [];
}

public sealed record TopicsEdited(IReadOnlyList<string> WithdrawnTitles) : HistoryEvent;

public sealed record CoverageChanged : HistoryEvent;

public sealed record PolicyChanged : HistoryEvent;

public sealed record RuleAdded(PersonalRuleKind Kind, string? TopicTitle) : HistoryEvent;

public sealed record RuleRemoved(PersonalRuleKind Kind, string? TopicTitle) : HistoryEvent;

public sealed record RuleEased : HistoryEvent;

public sealed record StudentsAdded : HistoryEvent;

public sealed record StudentsLeft : HistoryEvent;

public sealed record StudentsImported(int Count) : HistoryEvent;

public sealed record ResultAnnounced : HistoryEvent;

public sealed record ResultRepaired : HistoryEvent;

public sealed record AnnouncementRetracted : HistoryEvent;

public sealed record StudentMoved(string TopicTitle) : HistoryEvent;

public sealed record TopicsSwapped : HistoryEvent;

public sealed record ScheduleSet : HistoryEvent;

public sealed record ScheduleRemoved : HistoryEvent;

public sealed record TalkPostponed(string TopicTitle) : HistoryEvent;

public sealed record ExtensionGiven : HistoryEvent;

public sealed record RulesImported(int Count) : HistoryEvent;

public sealed record TeamsMade(int Count) : HistoryEvent;

public sealed record TeamSplit : HistoryEvent;

public sealed record ProposalAccepted(string TopicTitle) : HistoryEvent;

/// <summary>Students' tags, or their priority.</summary>
public sealed record TagsChanged : HistoryEvent;

/// <summary>Someone on the waiting list accepted an offer.</summary>
public sealed record SeatTaken(string TopicTitle) : HistoryEvent;

/// <param name="Undone">Its students are on this event instead.</param>
public sealed record ChangeUndone(HistoryEvent Undone) : HistoryEvent;
