namespace TopicBot.Chat;

/// <summary>Reminds those who have not ranked enough.</summary>
internal static class Reminders
{
    // A double click, or two instructors with one thought, must not nag the class twice.
    private static readonly Duration LeastApart = Duration.FromMinutes(10);

    public static readonly Command Remind = new("remind", Access.Instructor, "Remind those who have not ranked yet", RemindNow)
    {
        Prefers = [Phase.Open],
    };

    public static readonly Handler OptIn = new("remind-me", Access.Anyone, ChooseDirect);

    public static IEnumerable<Instant> Moments(Round round) =>
        round is { Phase: Phase.Open or Phase.Draft, Deadline: { } deadline }
            ? round.Settings.Reminders.Select(lead => deadline - lead)
            : [];

    /// <summary>Passes over every reminder whose time is already past.</summary>
    public static Round From(Round round, Instant now) => round with { Ledger = round.Ledger with { RemindedUpTo = now } };

    /// <summary>However many fell due while the bot was down, this sends one.</summary>
    public static Round SendIfDue(Round round, Instant now) =>
        round.IsOpenAt(now) && Moments(round).Any(moment => moment > round.Ledger.RemindedUpTo && moment <= now)
            ? Send(round, now)
            : round;

    public static bool Needs(Round round, Participant person) =>
        !person.HasLeft && (round.TakesPart(person) || (person.WantsDirect && !round.HasRoster))
            && round.PicksMissing(person) > 0;

    public static Button[] OptInButton(Round round, PlatformTraits traits) =>
        If(!traits.MayMessageUnasked, OptIn.Button("Remind me", round, "on"));

    // With no roster nobody knows who is missing, so the whole channel is reminded.
    private static Round Send(Round round, Instant now) =>
        (round with { Ledger = round.Ledger with { RemindedUpTo = now, LastReminder = now } })
        .Tell(
            round.People.Values.Where(person => Needs(round, person)).Select(person => person.Id),
            new RankingReminder(now),
            isPublic: !round.HasRoster);

    private static ChatReply RemindNow(Turn turn)
    {
        var round = turn.Round;
        var missing = round.People.Values.Count(person => person.HasAccount && Needs(round, person));
        RichText news = round.HasRoster
            ? (RichText)$"I am reminding {Count(missing, "student")}."
            : $"I am posting a reminder in the channel. With a roster, I could remind just those who are missing.";
        return !round.IsOpenAt(turn.Now) ? Status.Of(turn).After($"Ranking is not open, so there is nothing to remind anyone of.")
            : round.HasRoster && missing == 0
                ? Status.Of(turn).After($"Everyone I can reach has ranked, so nobody needs a reminder.")
            : round.Ledger.LastReminder + LeastApart > turn.Now
                ? Status.Of(turn).After($"A reminder went out in the last ten minutes, so I sent no other.")
            : Turn.Save(Send(round, turn.Now), saved => Status.Of(saved).After(news));
    }

    private static ChatReply ChooseDirect(Turn turn)
    {
        var wants = turn.Argument(0) == "on";
        return Eligibility.Outsider(turn) ?? Turn.Save(turn.Round.With(turn.Me with { WantsDirect = wants }), saved => wants
            ? Say($"I will send you reminders and news of {RichText.Bold(saved.Round.Title)} as direct messages.",
                Ballots.Button(saved.Round), OptIn.Button("No direct messages", saved.Round, "off"))
            : Say($"I will send you no direct messages about {RichText.Bold(saved.Round.Title)}.", Ballots.Button(saved.Round)));
    }
}

/// <param name="At">When it fell due. A later reminder takes its place.</param>
internal sealed record RankingReminder(Instant At) : Notice
{
    public override bool IsCurrent(Round round, Instant now) => round.IsOpenAt(now) && round.Ledger.LastReminder == At;

    public override bool Concerns(Round round, string reader) =>
        round.People.GetValueOrDefault(reader) is { } person && Reminders.Needs(round, person);

    public override Screen Write(Round round, string reader) =>
        Say(
            $"{Opening(round)} You have {Count(round.PicksMissing(round.People[reader]), "topic")} still to pick.",
            Ballots.Button(round));

    public override Screen WriteForChannel(Round round, PlatformTraits traits) =>
        Say($"{Opening(round)} If you have not picked {Count(round.PicksAsked(), "topic")} yet, now is the time.",
            [Ballots.Button(round), .. Reminders.OptInButton(round, traits)]);

    private static RichText Opening(Round round) => round.Deadline is { } deadline
        ? (RichText)$"Reminder: ranking for {RichText.Bold(round.Title)} closes {round.When(deadline)}."
        : $"Reminder: ranking for {RichText.Bold(round.Title)} is open.";
}
