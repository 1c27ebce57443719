using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Who takes part. Adding people makes a roster; without one, whoever ranks is in.</summary>
public static class RosterChanges
{
    /// <param name="links">For accounts of students who are so far known only from a file: who each is, by account id.</param>
    public static RoundChange Add(Round round, IReadOnlyList<UserAccount> accounts, IReadOnlyDictionary<string, StudentId> links)
    {
        foreach (var account in accounts.Where(account => links.ContainsKey(account.Id)))
        {
            round = StudentIdentities.Link(round, round.People[links[account.Id]], account);
        }

        List<Participant> people = [.. accounts.Select(round.People.FindOrCreate)];
        StudentId[] newcomers = [.. people.Where(person => !round.TakesPart(person)).Select(person => person.Id)];
        round = round.WithPeople(people.Select(person => person with { IsListed = true, HasLeft = false, AskedToJoin = false }));

        // Adding one late joiner to an open class must not shut everyone else out, once the result is known.
        if (round.Phase != RoundPhase.Announced)
        {
            round = Restricted(round);
        }

        return new(round, new StudentsAdded { Students = newcomers });
    }

    public static RoundChange Remove(Round round, IReadOnlyList<Participant> people) => new(
        round.WithPeople(people.Select(person => person with { HasLeft = true })),
        new StudentsLeft { Students = [.. people.Select(person => person.Id)] });

    /// <summary>Lets anyone rank. Those listed stay in.</summary>
    public static RoundChange Lift(Round round) => new(round with { HasRoster = false });

    /// <summary>For an instructor who is also a student, or wants to try it out.</summary>
    public static RoundChange Join(Round round, UserAccount account) =>
        new(round.WithPeople(round.People.FindOrCreate(account) with { IsListed = true, HasLeft = false }));

    /// <summary>
    /// The way back from <see cref="Join"/>. Their answer goes, and so does a topic that they have not presented.
    /// </summary>
    public static RoundChange Withdraw(Round round, Participant person)
    {
        var blank = person with
        {
            IsListed = false,
            Lists = [],
            Vetoes = [],
            Away = [],
            OwnTags = TagSet.None,
            Waiting = null,
            PicksAsked = null,
            Team = null,
            AnsweredAfter = round.LastChange,
        };
        if (!round.WasPlaced(person.Id))
        {
            return person.Team is null ? new(round.WithPeople(blank)) : new(round.WithPeople(blank), new TeamChanged());
        }

        return Remove(round, [blank]);
    }

    /// <summary>For someone whom the roster shuts out. The instructors hear of each once.</summary>
    public static RoundChange AskToJoin(Round round, Participant person)
    {
        if (person.AskedToJoin || AnswerChanges.WhyShutOut(round, person) is not NotOnRoster)
        {
            return new(round);
        }

        return new(round.WithPeople(person with { AskedToJoin = true }), new JoinRequested());
    }

    /// <summary>Lets students rank until later than the class, and so puts them in it.</summary>
    public static ChangeOutcome Extend(Round round, IReadOnlyList<Participant> people, Instant until, Instant now)
    {
        if (WhyCannotExtend(round) is { } refusal)
        {
            return refusal;
        }

        if (people.Any(person => person.HasLeft))
        {
            return new TakenOffTheClass();
        }

        if (round.IsOpenAt(now) && !(until > round.Deadline))
        {
            return new NoLaterThanDeadline();
        }

        var extended = round.WithPeople(people.Select(person => person with { IsListed = true, ExtendedUntil = until }));
        return new RoundChange(extended, new ExtensionGiven { Students = [.. people.Select(person => person.Id)] });
    }

    public static ChangeRefusal? WhyCannotExtend(Round round) => round.Phase switch
    {
        RoundPhase.Draft => new MenuNotPosted(),
        RoundPhase.Announced => new AlreadyAnnounced(),
        _ => null,
    };

    /// <summary>Makes a roster, on which everyone who takes part so far stays.</summary>
    internal static Round Restricted(Round round) =>
        round.WithPeople(round.Students().Select(person => person with { IsListed = true })) with { HasRoster = true };
}

public sealed record NoLaterThanDeadline : ChangeRefusal;
