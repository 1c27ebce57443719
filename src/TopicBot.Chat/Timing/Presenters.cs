namespace TopicBot.Chat;

/// <summary>Reminds each presenter a week and a day before their class.</summary>
internal static class Presenters
{
    private static readonly int[] DaysBefore = [7, 1];
    private static readonly LocalTime Morning = new(9, 0);

    public static IEnumerable<Instant> Moments(Round round) => Dates(round).SelectMany(date => MomentsFor(round, date));

    public static Round RemindIfDue(Round round, Instant now)
    {
        LocalDate[] due = [.. Dates(round)
            .Where(date => MomentsFor(round, date).Any(moment => moment > round.Ledger.PresentersRemindedUpTo && moment <= now))];
        return due.Length == 0 ? round : due.Aggregate(From(round, now), (told, date) =>
            told.Tell(round.Holdings().Keys.Where(id => DateOf(round, id) == date), new PresentationNear(date, now)));
    }

    /// <summary>Passes over every reminder whose time is already past.</summary>
    public static Round From(Round round, Instant now) =>
        round with { Ledger = round.Ledger with { PresentersRemindedUpTo = now } };

    public static LocalDate? DateOf(Round round, string id) =>
        round.TopicOf(id) is { } topic && round.Result!.Dates?.TryGetValue(topic.Code, out var date) == true ? date : null;

    /// <summary>By the calendar, so that a clock change in between moves nothing.</summary>
    public static Instant Start(Round round, LocalDate date) =>
        date.At(round.Plan?.Time ?? Morning).InZoneLeniently(round.Zone).ToInstant();

    public static IEnumerable<Instant> MomentsFor(Round round, LocalDate date) =>
        DaysBefore.Select(days => Start(round, date.PlusDays(-days)));

    private static IEnumerable<LocalDate> Dates(Round round) =>
        round.Result?.Dates?.Values.Distinct().Order() ?? Enumerable.Empty<LocalDate>();
}

/// <param name="At">When it fell due. A later reminder takes its place.</param>
internal sealed record PresentationNear(LocalDate Date, Instant At) : Notice
{
    public override bool IsCurrent(Round round, Instant now) =>
        now < Presenters.Start(round, Date) && !Presenters.MomentsFor(round, Date).Any(moment => moment > At && moment <= now);

    public override bool Concerns(Round round, string reader) => Presenters.DateOf(round, reader) == Date;

    public override Screen Write(Round round, string reader) => Say(
        $"Reminder from {RichText.Bold(round.Title)}: "
            + $"you present {round.TopicOf(reader)!.Linked()} on {Scheduling.Show(round, Date)}.");

    public override Screen WriteForChannel(Round round, PlatformTraits traits) =>
        Say($"Reminder from {RichText.Bold(round.Title)}: you present on {Scheduling.Show(round, Date)}.", MyResult.Button(round));
}
