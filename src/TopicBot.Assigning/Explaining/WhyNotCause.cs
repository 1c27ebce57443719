using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Explaining;

/// <summary>What kept a student from a topic, before it is put into words.</summary>
internal abstract record WhyNotCause(ReasonKind Kind)
{
    /// <summary>Somebody has, or would have, a topic left off their list, so it matters what rank that counts as.</summary>
    public bool InvolvesOffList { get; init; }

    /// <summary>The class's loss would have been in the roles after the first.</summary>
    public bool IsOfOtherRoles { get; init; }

    /// <summary>The loss is that of one priority class, and there are lower ones, who might have gained or lost too.</summary>
    public bool LeavesOutLowerClasses { get; init; }

    /// <summary>Rules of the menu without which it would not have stood in the way. Never a rule about people.</summary>
    public IReadOnlyList<CourseRule> RulesBehind { get; init; } = [];

    public sealed record Vetoed() : WhyNotCause(ReasonKind.Rule);

    public sealed record NoSeats() : WhyNotCause(ReasonKind.Rule);

    public sealed record NotOpen(TagSet OnlyFor) : WhyNotCause(ReasonKind.Rule);

    /// <summary>Somebody in a higher priority class would have lost by it.</summary>
    public sealed record LowerPriority() : WhyNotCause(ReasonKind.Priority);

    public sealed record OnDayAway(DateOnly Day) : WhyNotCause(ReasonKind.Rule);

    /// <summary>Nobody has it in the first role, which is settled before the others.</summary>
    public sealed record DoesNotRun() : WhyNotCause(ReasonKind.Others);

    /// <summary>With no rule named, it reads the same for a private rule, for vetoes and for a mix of the menu's rules.</summary>
    public sealed record RuledOut() : WhyNotCause(ReasonKind.Rule)
    {
        /// <summary>Some wait, and who does is taken as settled.</summary>
        public bool WithSameWaiting { get; init; }
    }

    public sealed record TookTooLong() : WhyNotCause(ReasonKind.Unknown);

    public sealed record NotProvenBest() : WhyNotCause(ReasonKind.Unknown);

    /// <param name="IsByWeights">It is a tie only because the topics' weights count.</param>
    public sealed record LostTheLot(bool IsByWeights) : WhyNotCause(ReasonKind.Lot);

    public sealed record LessEvenTeams(bool IsByWeights) : WhyNotCause(ReasonKind.EvenTeams);

    /// <summary>With equal weights, it would have been as good for the class as any lower choice of theirs.</summary>
    public sealed record TopicWeights() : WhyNotCause(ReasonKind.Weights);

    /// <summary>Worse with the weights and without them, but by no one figure.</summary>
    public sealed record WorseEitherWay() : WhyNotCause(ReasonKind.Others);

    public sealed record MoreMoved(long Students) : WhyNotCause(ReasonKind.Kept);

    public sealed record MorePlaces(long Places) : WhyNotCause(ReasonKind.Others);

    public sealed record MoreOutsideShield(long Students) : WhyNotCause(ReasonKind.Others);

    public sealed record MoreAtRank(long Students, int Rank) : WhyNotCause(ReasonKind.Others);

    public sealed record FewerAtRank(long Students, int Rank) : WhyNotCause(ReasonKind.Others);

    /// <param name="Rise">Of the class's total of ranks, or of squared ranks.</param>
    /// <param name="OwnGain">The ranks that the student would gain; null if they did not rank the topic they have.</param>
    public sealed record HigherTotal(long Rise, int? OwnGain) : WhyNotCause(ReasonKind.Others);
}
