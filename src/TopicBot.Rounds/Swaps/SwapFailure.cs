using TopicBot.Assigning.Checking;
using TopicBot.Calendar.Scheduling;

namespace TopicBot.Rounds.Swaps;

/// <summary>Why a swap did not go ahead. The students in it may hear all of this.</summary>
public sealed record SwapFailure(SwapFailureKind Kind)
{
    /// <summary>For <see cref="SwapFailureKind.BreaksRule"/>, unless the rule is about a particular student.</summary>
    public RuleViolation? Violation { get; init; }

    /// <summary>For <see cref="SwapFailureKind.NoDate"/>.</summary>
    public TooFewClasses? Shortage { get; init; }
}

public enum SwapFailureKind
{
    CalledOff,
    NotApproved,
    OutOfDate,
    BreaksRule,
    NoDate,
}
