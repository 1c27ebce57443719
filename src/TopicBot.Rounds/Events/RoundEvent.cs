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

public sealed record TradeProposed(SwapOffer Offer) : RoundEvent;

/// <summary>The students agree, and the instructor has yet to.</summary>
public sealed record SwapAgreed(SwapOffer Offer) : RoundEvent;

public sealed record SwapFellThrough(SwapOffer Offer, SwapFailure Failure) : RoundEvent;

public sealed record AutoAnnounceFailed : RoundEvent;

public sealed record ClashFound : RoundEvent;

public sealed record ChannelBlocked : RoundEvent;

public sealed record PostFoundDeleted : RoundEvent;
