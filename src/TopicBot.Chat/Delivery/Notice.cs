using System.Text.Json.Serialization;

namespace TopicBot.Chat;

/// <summary>Something to tell people once. It is stored as a fact, and put into words only when it is sent.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(RankingReminder), "ranking-reminder")]
[JsonDerivedType(typeof(RankingClosed), "ranking-closed")]
[JsonDerivedType(typeof(AutoFailed), "auto-failed")]
[JsonDerivedType(typeof(RulesClash), "rules-clash")]
[JsonDerivedType(typeof(TopicsWithdrawn), "topics-withdrawn")]
[JsonDerivedType(typeof(ResultChanged), "result-changed")]
[JsonDerivedType(typeof(RepairNeeded), "repair-needed")]
[JsonDerivedType(typeof(SwapOffered), "swap-offered")]
[JsonDerivedType(typeof(SwapAwaitsApproval), "swap-awaits-approval")]
[JsonDerivedType(typeof(SwapFailed), "swap-failed")]
[JsonDerivedType(typeof(PresentationNear), "presentation-near")]
[JsonDerivedType(typeof(ChannelTrouble), "channel-trouble")]
[JsonDerivedType(typeof(PostDeleted), "post-deleted")]
[JsonDerivedType(typeof(ExpiryWarning), "expiry-warning")]
internal abstract record Notice
{
    /// <summary>False once events have overtaken it, and it is dropped unsent.</summary>
    public virtual bool IsCurrent(Round round, Instant now) => true;

    public virtual bool Concerns(Round round, string reader) => true;

    /// <summary>Whether to name in the channel a reader who cannot be sent it directly.</summary>
    public virtual bool Names(Round round, string reader) => Concerns(round, reader);

    public abstract Screen Write(Round round, string reader);

    /// <summary>What the whole channel may read of it. Null where there is nothing.</summary>
    public abstract Screen? WriteForChannel(Round round, PlatformTraits traits);
}

/// <summary>A notice whose details are for instructors only.</summary>
internal abstract record InstructorNotice : Notice
{
    public override Screen? WriteForChannel(Round round, PlatformTraits traits) =>
        Say($"{RichText.Bold(round.Title)} needs its instructor.", Status.Show.Button("See why", round).Primary());
}
