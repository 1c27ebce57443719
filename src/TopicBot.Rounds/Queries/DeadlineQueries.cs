using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>Until when a student may rank, which is later for one who has an extension.</summary>
public static class DeadlineQueries
{
    public static bool IsOpenFor(this Round round, Participant person, Instant now) =>
        round.IsOpenAt(now) || round.HasExtension(person, now);

    /// <summary>For one to whom ranking is open. Null is no deadline.</summary>
    public static Instant? DeadlineOf(this Round round, Participant person, Instant now) =>
        round.HasExtension(person, now) ? person.ExtendedUntil : round.Deadline;

    /// <summary>It is still running, and outlasts the time that the class has.</summary>
    public static bool HasExtension(this Round round, Participant person, Instant now)
    {
        if (round.Phase is not (RoundPhase.Open or RoundPhase.Closed) || person.HasLeft || !(person.ExtendedUntil > now))
        {
            return false;
        }

        return !round.IsOpenAt(now) || person.ExtendedUntil > round.Deadline;
    }

    public static IEnumerable<Participant> StudentsWithExtension(this Round round, Instant now) =>
        round.People.Where(person => round.HasExtension(person, now));
}
