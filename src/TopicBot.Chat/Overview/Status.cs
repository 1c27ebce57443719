namespace TopicBot.Chat;

/// <summary>The instructor's home screen: where the round stands, and what can be done next.</summary>
internal static class Status
{
    public static readonly Command Show = new("status", Access.Instructor, "See who has ranked, and what happens next", Of);

    /// <summary>Does what was picked from <see cref="More"/>.</summary>
    public static readonly Handler Go = new("go", Access.Instructor, turn =>
        More(turn.Round).Choices.Any(choice => choice.Value == turn.Value)
            ? turn.ForwardAsync(new ClickRequest(turn.Caller, Catalogue.Handlers[turn.Value].Route(turn.Round), []))
            : Task.FromResult<ChatReply>(Refusals.Stale));

    public static Button Back(Round round) => Show.Button(round.Phase == Phase.Draft ? "Back to the draft" : "Status", round);

    public static Picker More(Round round)
    {
        Command[] commands =
        [
            Configuring.Set, Editing.Edit, Rosters.Roster, PersonalRules.Rule, Importing.Import, Scheduling.Schedule,
            Exporting.Export, History.Show, Staffing.Staff, Deleting.Delete,
        ];
        var choices = commands.Select(command => new PickerChoice(command.Name, command.Help));
        return new("More", Go.Route(round), [new(Coverage.Show.Name, "Say what must be covered"), .. choices]);
    }

    public static Screen Of(Turn turn)
    {
        var round = turn.Round;
        if (round.Phase == Phase.Draft)
        {
            return Drafting.Show(turn);
        }

        var outlook = round.Result is null ? Outlook.Of(round, turn.Cancellation) : new(round, null, null);
        var swap = Settling.AwaitingApproval(round).FirstOrDefault();
        var unreachable = round.People.Values.Where(person => person is { DirectClosed: true, HasLeft: false });
        return new(
        [
            new Heading($"{round.Title}"),
            .. Stage(round, turn.Now),
            .. Alerts(turn),
            .. outlook.Blocks,
            .. Repairs.Blocks(round),
            .. Listed("A swap waits for your approval", new[] { swap }.OfType<Offer>().Select(offer => offer.Describe(round))),
            .. round.Result is null ? Turnout.Details(round) : [],
            .. Named("Left", round.People.Values.Where(person => person.HasLeft)),
            .. Named("Direct messages closed, so I name them in the channel", unreachable),
            .. round.Result is null ? Turnout.Demand(round) : [],
        ])
        {
            Self = Show.Route(round),
            Pickers = [More(round)],
            Buttons =
            [
                .. outlook.Cures,
                .. If(round.HasDeletedPost(), Troubles.RepostButton(round).Primary()),
                .. If(Expiry.IsWarned(round), Expiry.Postpone.Button("Keep it longer", round)),
                .. swap is null ? [] : Settling.Verdicts(round, swap),
                .. NextSteps(turn),
            ],
        };
    }

    private static ScreenBlock[] Stage(Round round, Instant now) => round.Phase switch
    {
        Phase.Announced =>
            [new Paragraph($"{RichText.Bold("Announced.")} {Count(round.Holdings().Count, "student", "has", "have")} a topic.")],
        _ when round.IsOpenAt(now) =>
            [new Paragraph($"{RichText.Bold("Open.")} {Turnout.Summary(round)}."), .. Deadlines.Describe(round, now)],
        _ => [new Paragraph($"{RichText.Bold("Ranking is closed.")} {Turnout.Summary(round)}.")],
    };

    private static IEnumerable<ScreenBlock> Alerts(Turn turn)
    {
        var round = turn.Round;
        if (round.Ledger.Trouble is { } trouble)
        {
            yield return new Paragraph(Troubles.Describe(trouble));
        }

        if (round.HasDeletedPost())
        {
            yield return new Paragraph($"One of my posts was deleted from the channel.");
        }

        if (Expiry.ErasureDue(round, turn.Desk.Options.Keep) is { } erasure)
        {
            yield return new Paragraph($"This round will be erased on {round.When(erasure)}.");
        }
    }

    private static Button[] NextSteps(Turn turn)
    {
        var round = turn.Round;
        var solve = Solving.Solve.Button("Solve", round).Primary();
        var hasAnswers = round.People.Values.Any(person => person.HasAnswered);
        return round.Phase switch
        {
            Phase.Announced =>
            [
                .. Repairs.Buttons(round),
                Scheduling.Schedule.Button("Schedule", round),
                Exporting.Export.Button("Export", round),
            ],
            _ when round.IsOpenAt(turn.Now) =>
            [
                .. If(hasAnswers, solve, Opening.Close.Button("Close ranking", round)),
                .. If(hasAnswers || round.HasRoster, Reminders.Remind.Button("Remind now", round)),
                .. If(!hasAnswers && !round.HasRoster, Rosters.Roster.Button("Say who takes part", round)),
                .. If(round.Deadline is null, Configuring.Button("Set a deadline", round, Settings.Deadline)),
                Show.Button("Refresh", round),
            ],
            _ => [solve, Opening.Open.Button("Open ranking again", round)],
        };
    }
}
