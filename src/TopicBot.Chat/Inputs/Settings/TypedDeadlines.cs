using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Inputs.Settings;

/// <summary>Keeps a deadline's words while the course's zone is in doubt, and reads them again when it is set.</summary>
internal static class TypedDeadlines
{
    /// <summary>Each reading is in the zone that the course would then have.</summary>
    public static ParseOutcome<ZonedDateTime> Read(Round round, string text, Instant typedAt)
    {
        var now = typedAt.InZone(round.Zone);
        return round.HasZone ? DateText.ReadMoment(text, now) : DateText.ReadMomentInNamedZone(text, now);
    }

    /// <param name="round">Not announced.</param>
    public static RoundChange Set(Round round, ZonedDateTime deadline, TypedDeadline? typed, Instant now)
    {
        var change = (RoundChange)SettingChanges.SetDeadline(round, deadline, now);
        return change.Then(Keep(change.Round, typed));
    }

    /// <summary>Keeps the words, if they are what the round's deadline came from and could yet be read again.</summary>
    public static RoundChange Keep(Round round, TypedDeadline? typed) =>
        SettingChanges.KeepTypedDeadline(round, StandsFor(round, typed) ? typed : null);

    /// <summary>Moves the deadline to what its words meant in the zone that the course has just been given.</summary>
    /// <param name="before">The round with its old zone.</param>
    public static ParseOutcome<RoundChange> ReadAgain(Round before, Round round, Instant now)
    {
        var isRunning = round.Phase is RoundPhase.Draft or RoundPhase.Open;
        if (!isRunning || round.Zone == before.Zone || before.TypedDeadline is not { } typed || !StandsFor(before, typed))
        {
            return ParseOutcomes.Accept(new RoundChange(round));
        }

        var meant = Meant(before, typed, round.Zone);
        if (meant is ParseAmbiguity<ZonedDateTime> question && question.Readings().All(each => each.ToInstant() > now))
        {
            return question.Select(moment => Set(round, moment, typed, now));
        }

        // Students who were shown a later time are not shut out unwarned. A draft cannot be posted until it gets a new one.
        var deadline = meant.Readings().Cast<ZonedDateTime?>().MaxBy(moment => moment?.ToInstant());
        if (deadline is not { } moment || (moment.ToInstant() <= now && round.Phase == RoundPhase.Open))
        {
            return new ParseSuccess<RoundChange>(new(round), [SettingText.DeadlinePassedInZone(typed.Text, round.Zone.Id)]);
        }

        return new ParseSuccess<RoundChange>(Set(round, moment, typed, now), Remarks(before, typed, moment, now));
    }

    private static bool StandsFor(Round round, TypedDeadline? typed)
    {
        var isZoneInDoubt = round.Phase == RoundPhase.Draft || !round.HasZone;
        return isZoneInDoubt
            && typed is not null
            && ReadIn(round.Zone, typed).Readings().Any(moment => IsSame(moment, round.Deadline));
    }

    private static ParseOutcome<ZonedDateTime> Meant(Round before, TypedDeadline typed, DateTimeZone zone)
    {
        var outcome = ReadIn(zone, typed);
        if (ReadIn(before.Zone, typed) is not ParseAmbiguity<ZonedDateTime>)
        {
            return outcome;
        }

        // The instructor has said which reading they meant. A zone can put that on the day before or after, but no further.
        var chosen = before.Deadline!.Value.InZone(before.Zone);
        var sameMoment = outcome.Readings().Where(moment => IsSame(moment, before.Deadline));
        var sameTime = outcome.Readings()
            .Where(moment => moment.TimeOfDay == chosen.TimeOfDay && DaysApart(moment, chosen) <= 1)
            .OrderBy(moment => DaysApart(moment, chosen));
        return ParseOutcomes.Accept(sameMoment.Concat(sameTime).Append(chosen.LocalDateTime.InZoneLeniently(zone)).First());
    }

    private static string[] Remarks(Round before, TypedDeadline typed, ZonedDateTime moment, Instant now)
    {
        if (moment.ToInstant() <= now)
        {
            return [SettingText.DeadlinePassedInZone(typed.Text, moment.Zone.Id)];
        }

        return IsSame(moment, before.Deadline) ? [] : [SettingText.DeadlineReadAgain(typed.Text, moment.Zone.Id)];
    }

    private static ParseOutcome<ZonedDateTime> ReadIn(DateTimeZone zone, TypedDeadline typed) =>
        DateText.ReadMoment(typed.Text, typed.TypedAt.InZone(zone));

    // A reading that was chosen by its button has lost its seconds.
    private static bool IsSame(ZonedDateTime moment, Instant? deadline) =>
        deadline is { } other && Math.Abs((moment.ToInstant() - other).TotalMinutes) < 1;

    private static int DaysApart(ZonedDateTime one, ZonedDateTime other) => Math.Abs(Period.DaysBetween(one.Date, other.Date));
}
