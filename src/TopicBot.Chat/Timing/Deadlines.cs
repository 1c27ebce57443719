using TopicBot.Calendar.Dates;
using static TopicBot.Chat.Readings;

namespace TopicBot.Chat;

internal static class Deadlines
{
    public static IEnumerable<Instant> Moments(Round round) =>
        round is { Phase: Phase.Open, Deadline: { } deadline } ? [deadline] : [];

    public static Round CloseIfDue(Round round, Instant now)
    {
        if (round.Phase != Phase.Open || round.IsOpenAt(now))
        {
            return round;
        }

        var closed = Closed(round, now);
        return round.Settings.Auto
            ? closed with { Ledger = closed.Ledger with { IsAutoDue = true } }
            : closed.TellInstructors(new RankingClosed());
    }

    public static Round Closed(Round round, Instant now) =>
        round with { Phase = Phase.Closed, Ledger = round.Ledger with { Touched = now } };

    /// <summary>The first opening draws the seed, so that nobody can have tried it out on a draft.</summary>
    public static Round Reopened(Round round, Instant now)
    {
        var open = Reminders.From(round, now) with { Phase = Phase.Open };
        return round.Opened is null
            ? open with { Opened = now, Seed = Token.NewSeed(), Warnings = [] }
            : open with { Ledger = open.Ledger with { IsAutoDue = false } };
    }

    /// <summary>A new deadline on a closed round opens it again. A zone named in it becomes that of a course with none.</summary>
    public static ParseOutcome<Round> Set(Round round, string text, Instant now)
    {
        if (round.Phase == Phase.Announced)
        {
            return Refuse<Round>("The result is announced, so there is no deadline to move. Late joiners can still rank.");
        }

        var zone = HasNoZone(round) ? DateText.ZoneNamedIn(text) ?? round.Zone : round.Zone;
        var open = round is { Phase: Phase.Closed, Opened: not null } ? Reopened(round, now) : Reminders.From(round, now);
        return IsNone(text)
            ? Accept(round with { Deadline = null })
            : DateText.ReadMoment(text, now.InZone(zone)).Select(moment =>
                InZone(open, zone, now) with { Deadline = moment.ToInstant() });
    }

    /// <summary>
    /// A draft's deadline keeps its time of day, since it was meant in this zone all along. A posted one never moves.
    /// </summary>
    public static Round InZone(Round round, DateTimeZone zone, Instant now)
    {
        var meant = round.Deadline?.InZone(round.Zone).LocalDateTime.InZoneLeniently(zone).ToInstant();
        return round.WithSettings(settings => settings with { TimeZone = zone.Id }) with
        {
            Deadline = round.Phase == Phase.Draft && meant > now ? meant : round.Deadline,
        };
    }

    /// <summary>For instructors: what the clock will bring.</summary>
    public static ScreenBlock[] Describe(Round round, Instant now)
    {
        if (round.Deadline is not { } deadline)
        {
            return [new Paragraph($"There is no deadline, so ranking stays open until you close it or announce.")];
        }

        RichText then = round.Settings.Auto ? (RichText)$"Then I solve and announce." : $"Then I tell you, and you solve.";
        RichText reminder = Reminders.Moments(round).Where(moment => moment > now).Cast<Instant?>().Min() is { } next
            ? (RichText)$" The next reminder goes out {round.When(next)}."
            : $"";
        return
        [
            new Paragraph($"Ranking closes {round.When(deadline)}. {then}{reminder}"),
            .. If(IsZoneUnknown(round),
                new SmallPrint($"I read the deadline as UTC. If that is not the time you meant, set the time zone.")),
        ];
    }

    public static Button[] ZoneButton(Round round) => If(IsZoneUnknown(round),
        Configuring.Button("Set the time zone", round, Settings.TimeZone));

    private static bool HasNoZone(Round round) => round.Zone.Id == DateTimeZone.Utc.Id;

    private static bool IsZoneUnknown(Round round) => round is { Phase: Phase.Draft, Deadline: not null } && HasNoZone(round);
}

internal sealed record RankingClosed : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) => round.Phase == Phase.Closed;

    public override Screen Write(Round round, string reader) => Say(
        $"Ranking for {RichText.Bold(round.Title)} has closed. {Turnout.Summary(round)}.",
        Solving.Solve.Button("Solve", round).Primary(), Status.Show.Button("Status", round));

    public override Screen WriteForChannel(Round round, PlatformTraits traits) => Write(round, "");
}
