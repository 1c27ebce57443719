using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.Outbox;

/// <summary>Something to tell people once. It is kept as a fact, and put into words only when it is sent.</summary>
public abstract record Notice;

/// <param name="At">When it fell due. A later reminder takes its place.</param>
public sealed record RankingReminder(Instant At) : Notice;

/// <param name="At">When it fell due. A later reminder takes its place.</param>
public sealed record PresentationReminder(LocalDate Date, Instant At) : Notice;

/// <summary>With the codes of the topics that went and came.</summary>
public sealed record MenuChangedNotice(IReadOnlyList<string> Withdrawn, IReadOnlyList<string> Added) : Notice
{
    /// <summary>Whether a topic has moved to another day.</summary>
    public bool HasNewDates { get; init; }
}

public sealed record NewsNotice(StudentNews News) : Notice;

public sealed record ResultChangedNotice : Notice;

public sealed record SeatOfferNotice : Notice;

public sealed record SwapOfferNotice(string OfferId) : Notice;

public sealed record SwapFailedNotice(SwapFailure Failure) : Notice;

public sealed record TeamInvitationNotice(string InvitationId) : Notice;

public sealed record ProposalAnswerNotice(string ProposalId) : Notice;

/// <summary>A notice whose details are for instructors only.</summary>
public abstract record InstructorNotice : Notice;

public sealed record RankingClosedNotice : InstructorNotice;

public sealed record AutoAnnounceFailedNotice : InstructorNotice;

public sealed record ClashNotice : InstructorNotice;

public sealed record RepairNeededNotice : InstructorNotice;

public sealed record JoinRequestNotice : InstructorNotice;

public sealed record RestrictedStudentErasedNotice : InstructorNotice;

public sealed record SwapApprovalNotice(string OfferId) : InstructorNotice;

public sealed record ProposalWaitingNotice : InstructorNotice;

public sealed record ConversationRefusedNotice : InstructorNotice;

public sealed record ChannelBlockedNotice : InstructorNotice;

public sealed record PostDeletedNotice : InstructorNotice;

public sealed record ExpiryNotice(Instant Erasure) : InstructorNotice;
