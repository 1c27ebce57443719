using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

public static class SettingChanges
{
    public static RoundChange SetTitle(Round round, string title) => new(round with { Title = title });

    /// <summary>
    /// A draft's deadline keeps its time of day, since it was meant in this zone all along. A posted one never moves.
    /// </summary>
    public static RoundChange SetTimeZone(Round round, DateTimeZone zone, Instant now)
    {
        var meant = round.Deadline?.InZone(round.Zone).LocalDateTime.InZoneLeniently(zone).ToInstant();
        var movesWithZone = round.Phase == RoundPhase.Draft && meant > now;
        var deadline = movesWithZone ? meant : round.Deadline;
        return new(round with { Settings = round.Settings with { TimeZone = zone.Id }, Deadline = deadline });
    }

    /// <summary>A new deadline opens a closed round again.</summary>
    /// <param name="deadline">Its zone becomes the course's. Null is no deadline.</param>
    public static ChangeOutcome SetDeadline(Round round, ZonedDateTime? deadline, Instant now)
    {
        if (round.Phase == RoundPhase.Announced)
        {
            return new AlreadyAnnounced();
        }

        if (deadline is not { } moment)
        {
            return new RoundChange(round with { Deadline = null });
        }

        var wasClosed = round is { Phase: RoundPhase.Closed, Opened: not null };
        var open = wasClosed ? LifecycleChanges.Reopened(round, now) : SkipPastReminders(round, now);
        return new RoundChange(open with
        {
            Deadline = moment.ToInstant(),
            Settings = round.Settings with { TimeZone = moment.Zone.Id },
        });
    }

    public static RoundChange KeepTypedDeadline(Round round, TypedDeadline? typed) => new(round with { TypedDeadline = typed });

    public static RoundChange SetReminders(Round round, IReadOnlyList<Duration> leads, Instant now) =>
        With(SkipPastReminders(round, now), round.Settings with { Reminders = leads });

    /// <summary>The policy can void a result, so it belongs in the history, where it can be undone.</summary>
    public static RoundChange SetPolicy(Round round, CoursePolicy policy) =>
        policy == round.Settings.Policy ? new(round) : new(round.WithPolicy(policy), new PolicyChanged());

    /// <summary>For a policy that may give students another number of topics.</summary>
    public static RoundChange SetPlaces(Round round, CoursePolicy policy) => SetPolicy(round, WithPicksToMatch(round, policy));

    public static ChangeOutcome SetDaysAway(Round round, int allowed)
    {
        var used = round.People.Where(person => !person.HasLeft).Select(person => person.Away.Count).DefaultIfEmpty().Max();
        return used > allowed ? new DaysAwayInUse(used) : With(round, round.Settings with { DaysAway = allowed });
    }

    public static RoundChange SetAnnouncesAtDeadline(Round round, bool isOn) =>
        With(round, round.Settings with { AnnouncesAtDeadline = isOn });

    public static RoundChange SetOfferTime(Round round, Duration time) => With(round, round.Settings with { OfferTime = time });

    /// <param name="areTrusted">The instructor allows tags that open a topic or give priority, too.</param>
    public static ChangeOutcome SetOwnTags(Round round, TagSet tags, bool areTrusted)
    {
        if (!areTrusted && tags.FirstOrDefault(round.PrivilegedTags().Contains) is { } privileged)
        {
            return new TagIsPrivileged(privileged);
        }

        return With(round, round.Settings with { OwnTags = tags, TrustsOwnTags = areTrusted });
    }

    public static RoundChange SetSwaps(Round round, SwapMode mode) => With(round, round.Settings with { Swaps = mode });

    /// <summary>Teams that exist stay either way.</summary>
    public static RoundChange SetAllowsTeams(Round round, bool isOn) => With(round, round.Settings with { AllowsTeams = isOn });

    public static RoundChange SetAllowsProposals(Round round, bool isOn) =>
        With(round, round.Settings with { AllowsProposals = isOn });

    public static RoundChange SetNonRankers(Round round, NonRankerPolicy policy) =>
        With(round, round.Settings with { NonRankers = policy });

    /// <summary>Refused if an answer already given would lose its meaning. The criteria's weights can always change.</summary>
    public static ChangeOutcome SetAsk(Round round, AskMode ask, IReadOnlyList<Criterion> criteria)
    {
        var names = criteria.Select(criterion => criterion.Name);
        var isSameQuestion = ask == round.Settings.Ask && names.SequenceEqual(round.Settings.Criteria.Select(each => each.Name));
        var answered = round.People.Count(person => person.HasAnswered);
        if (answered > 0 && !isSameQuestion)
        {
            return new AlreadyAnswered(answered);
        }

        return With(round, round.Settings with { Ask = ask, Criteria = criteria });
    }

    public static ChangeOutcome SetVetoes(Round round, int allowed)
    {
        var used = round.Students().Select(person => person.Vetoes.Count).DefaultIfEmpty().Max();
        return used > allowed ? new VetoesInUse(used) : With(round, round.Settings with { Vetoes = allowed });
    }

    /// <summary>The number of picks follows the number of topics, unless the instructor has chosen another.</summary>
    internal static CoursePolicy WithPicksToMatch(Round round, CoursePolicy policy)
    {
        static int Usual(CoursePolicy each) => each.PlacesEach().Most + RoundSettings.SparePicks;
        return policy.MinPicks == Usual(round.Settings.Policy) ? policy with { MinPicks = Usual(policy) } : policy;
    }

    private static RoundChange With(Round round, RoundSettings settings) => new(round with { Settings = settings });

    private static Round SkipPastReminders(Round round, Instant now) =>
        round with { Timers = round.Timers with { RemindedUpTo = now } };
}

public sealed record AlreadyAnswered(int Students) : ChangeRefusal;

public sealed record TagIsPrivileged(string Tag) : ChangeRefusal;

public sealed record VetoesInUse(int Used) : ChangeRefusal;

public sealed record DaysAwayInUse(int Used) : ChangeRefusal;
