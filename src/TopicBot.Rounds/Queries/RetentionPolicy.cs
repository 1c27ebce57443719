using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>When a round that is long over, or a draft long forgotten, is erased. A warning comes first.</summary>
/// <param name="Keep">How long a round is kept after the last thing happened in it. Null keeps it until it is deleted.</param>
public sealed record RetentionPolicy(Duration? Keep)
{
    private static readonly Duration LongestWarning = Duration.FromDays(14);

    private Duration WarningPeriod => Duration.Min(LongestWarning, Keep / 2 ?? LongestWarning);

    public static bool IsWarned(Round round) => round.Timers.ExpiryWarned > round.Timers.Touched;

    public Instant? WarningDue(Round round) => IsWarned(round) ? null : End(round) - WarningPeriod;

    /// <summary>
    /// Null until the warning has gone out, and never sooner after it than it promised, however long the bot was down.
    /// </summary>
    public Instant? ErasureDue(Round round)
    {
        if (!IsWarned(round) || End(round) is not { } end)
        {
            return null;
        }

        return Instant.Max(end, round.Timers.ExpiryWarned!.Value + WarningPeriod);
    }

    private Instant? End(Round round)
    {
        if (round.Phase is RoundPhase.Open or RoundPhase.Deleted)
        {
            return null;
        }

        return round.ClassDates().Select(round.ClassStart).Append(round.Timers.Touched).Max() + Keep;
    }
}
