namespace TopicBot.Assigning.Explaining;

/// <summary>What kept a student from a topic, before it is put into words.</summary>
internal abstract record WhyNotCause(ReasonKind Kind)
{
    /// <summary>Somebody has, or would have, a topic left off their list, so it matters what rank that counts as.</summary>
    public bool InvolvesOffList { get; init; }

    public sealed record Vetoed() : WhyNotCause(ReasonKind.Rule);

    public sealed record NoSeats() : WhyNotCause(ReasonKind.Rule);

    /// <summary>It names no rule: if the menu's rules were named, silence would give the private ones away.</summary>
    public sealed record RuledOut() : WhyNotCause(ReasonKind.Rule);

    public sealed record TookTooLong() : WhyNotCause(ReasonKind.Unknown);

    public sealed record NotProvenBest() : WhyNotCause(ReasonKind.Unknown);

    public sealed record LostTheLot() : WhyNotCause(ReasonKind.Lot);

    public sealed record LessEvenTeams() : WhyNotCause(ReasonKind.EvenTeams);

    public sealed record TopicWeights() : WhyNotCause(ReasonKind.Weights);

    public sealed record MoreMoved(long Students) : WhyNotCause(ReasonKind.Kept);

    public sealed record MoreOutsideShield(long Students) : WhyNotCause(ReasonKind.Others);

    public sealed record MoreAtRank(long Students, int Rank) : WhyNotCause(ReasonKind.Others);

    public sealed record FewerAtRank(long Students, int Rank) : WhyNotCause(ReasonKind.Others);

    /// <param name="Rise">Of the class's total of ranks, or of squared ranks.</param>
    /// <param name="OwnGain">The ranks that the student would gain; null if they did not rank the topic they have.</param>
    public sealed record HigherTotal(long Rise, int? OwnGain) : WhyNotCause(ReasonKind.Others);
}
