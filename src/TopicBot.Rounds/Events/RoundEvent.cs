using TopicBot.Rounds.People;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.Events;

/// <summary>Something that happened to a round. Who is told of a change follows from its events.</summary>
public abstract record RoundEvent;

public sealed record DeadlinePassed : RoundEvent;

public sealed record ReminderFellDue : RoundEvent;

public sealed record PresentationDrewNear(LocalDate Date) : RoundEvent;

public sealed record ErasureDrewNear(Instant Erasure) : RoundEvent;

public sealed record LateJoinerRanked : RoundEvent;

/// <param name="WasRestricted">The instructor had taken them off, or made a rule about them.</param>
public sealed record StudentErased(bool WasRestricted) : RoundEvent;

public sealed record JoinRequested : RoundEvent;

public sealed record ClassmateInvited(TeamInvitation Invitation) : RoundEvent;

public sealed record InvitationDeclined(TeamInvitation Invitation) : RoundEvent;

/// <summary>A student joined or left a team or a group of their own accord.</summary>
public sealed record TeamChanged : RoundEvent;

public sealed record TopicProposed : RoundEvent;

public sealed record ProposalAnswered(string ProposalId) : RoundEvent;

public sealed record ConversationRefused : RoundEvent;

/// <summary>Others have to agree to a swap: a classmate, or teammates.</summary>
public sealed record TradeProposed(SwapOffer Offer) : RoundEvent;

/// <summary>One more student agrees, and others have yet to.</summary>
public sealed record SwapSeconded(SwapOffer Offer) : RoundEvent;

/// <summary>The students agree, and the instructor has yet to.</summary>
public sealed record SwapAgreed(SwapOffer Offer) : RoundEvent;

public sealed record SwapFellThrough(SwapOffer Offer, SwapFailure Failure) : RoundEvent;

/// <summary>They have come onto the waiting list since the result was solved.</summary>
public sealed record StudentsListed(IReadOnlyList<StudentId> Students) : RoundEvent;

public sealed record SeatsOffered(IReadOnlyList<StudentId> Students) : RoundEvent;

public sealed record SeatOffersLapsed(IReadOnlyList<StudentId> Students) : RoundEvent;

public sealed record AutoAnnounceFailed : RoundEvent;

public sealed record ClashFound : RoundEvent;

public sealed record ChannelBlocked : RoundEvent;

public sealed record PostFoundDeleted : RoundEvent;
