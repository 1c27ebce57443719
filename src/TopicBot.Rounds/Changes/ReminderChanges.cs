using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

public static class ReminderChanges
{
    // A double click, or two instructors with one thought, must not nag the class twice.
    private static readonly Duration LeastApart = Duration.FromMinutes(10);

    /// <summary>Those who have not ranked enough and can be reached, with one member standing for each team.</summary>
    public static IEnumerable<Participant> ToRemind(Round round) =>
        round.People.Where(person => person.HasAccount).Where(new PickQuota(round).NeedsReminder).OneOfEachTeam();

    public static ChangeOutcome RemindNow(Round round, Instant now)
    {
        if (!round.IsOpenAt(now))
        {
            return new RankingNotOpen();
        }

        if (round.HasRoster && !ToRemind(round).Any())
        {
            return new NobodyToRemind();
        }

        return round.Timers.LastReminder + LeastApart > now ? new RemindedJustNow() : Remind(round, now);
    }

    public static RoundChange SetDirectMessages(Round round, Participant person, bool isWanted) =>
        new(round.WithPeople(person with { WantsDirect = isWanted }));

    internal static RoundChange Remind(Round round, Instant now) =>
        new(round with { Timers = round.Timers with { RemindedUpTo = now, LastReminder = now } }, new ReminderFellDue());
}

public sealed record NobodyToRemind : ChangeRefusal;

public sealed record RemindedJustNow : ChangeRefusal;
