using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>When those who have not ranked, and those who present, are reminded.</summary>
public static class ReminderTimes
{
    private static readonly int[] DaysBeforePresenting = [7, 1];
    private static readonly LocalTime Morning = new(9, 0);

    public static IEnumerable<Instant> ToRank(Round round)
    {
        if (round is not { Phase: RoundPhase.Open or RoundPhase.Draft, Deadline: { } deadline })
        {
            return [];
        }

        return round.Settings.Reminders.Select(lead => deadline - lead);
    }

    /// <summary>By the calendar, so that a clock change in between moves nothing.</summary>
    public static IEnumerable<Instant> ToPresent(Round round, LocalDate date) =>
        DaysBeforePresenting.Select(days => round.ClassStart(date.PlusDays(-days)));

    public static Instant ClassStart(this Round round, LocalDate date) =>
        date.At(round.Plan?.Time ?? Morning).InZoneLeniently(round.Zone).ToInstant();

    internal static IEnumerable<LocalDate> ClassDates(this Round round) =>
        round.Result?.Dates?.Values.Distinct().Order() ?? Enumerable.Empty<LocalDate>();
}
