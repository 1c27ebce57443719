namespace TopicBot.Rounds;

/// <summary>The instructor's home screen: where the round stands, and what can be done next.</summary>
internal static class Status
{
    public static readonly Command Show = new("status", Access.Instructor, "See who has ranked, and what happens next", Of);

    /// <summary>Runs the command picked from <see cref="More"/>.</summary>
    public static readonly Handler Go = new("go", Access.Instructor, turn => Catalogue.FindCommand(turn.Value) is { } command
        ? turn.ForwardAsync(new ClickRequest(turn.Caller, command.Route(turn.Round), []))
        : Task.FromResult<Reply>(Refusals.Stale));

    public static Button Back(Round round) => Show.Button(round.Phase == Phase.Draft ? "Back to the draft" : "Status", round);

    public static Picker More(Round round)
    {
        Command[] commands =
        [
            Configuring.Set, Editing.Edit, Rosters.Roster, PersonalRules.Rule, Importing.Import, Scheduling.Schedule,
            Exporting.Export, History.Show, Staffing.Staff, Deleting.Delete,
        ];
        return new("More", Go.Route(round), [.. commands.Select(command => new Choice(command.Name, command.Help))]);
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
        return new(
        [
            new Heading($"{round.Title}"),
            .. Stage(turn),
            .. Alerts(turn),
            .. outlook.Blocks,
            .. Repairs.Blocks(round),
            .. Listed("A swap waits for your approval", new[] { swap }.OfType<Offer>().Select(offer => offer.Describe(round))),
            .. People(round),
            .. round.Result is null ? Listed("Demand", Demand(round)) : [],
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

    private static Block[] Stage(Turn turn)
    {
        var round = turn.Round;
        var everyone = round.Class();
        var answered = everyone.Count(person => person.HasAnswered);
        var count = round.HasRoster ? $"{answered} of {everyone.Count} have ranked." : $"{Count(answered, "student", "has", "have")} ranked.";
        return round.Result is not null ? [new Paragraph($"{Text.Bold("Announced.")} {Count(round.Holdings().Count, "student", "has", "have")} a topic.")]
            : round.IsOpenAt(turn.Now) ? [new Paragraph($"{Text.Bold("Open.")} {count}"), .. Deadlines.Describe(round, turn.Now)]
            : [new Paragraph($"{Text.Bold("Ranking is closed.")} {count}")];
    }

    private static IEnumerable<Block> Alerts(Turn turn)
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
        var solve = Solving.Solve.Button("Solve", round);
        return round.Result is not null ? [.. Repairs.Buttons(round), Scheduling.Schedule.Button("Schedule", round), Exporting.Export.Button("Export", round)]
            : !round.IsOpenAt(turn.Now) ? [solve.Primary(), Opening.Open.Button("Open ranking again", round)]
            : round.People.Values.Any(person => person.HasAnswered)
                ? [solve.Primary(), Reminders.Remind.Button("Remind now", round), Opening.Close.Button("Close ranking", round), Show.Button("Refresh", round)]
            : [Rosters.Roster.Button("Roster", round), Show.Button("Refresh", round)];
    }

    private static Block[] People(Round round)
    {
        var everyone = round.Result is null ? round.Class() : [];
        var isShort = everyone.Where(person => person.HasAnswered).ToLookup(person => round.PicksMissing(person) > 0);
        return
        [
            .. Named("Not ranked yet", everyone.Where(person => !person.HasAnswered)),
            .. Named("Too few picks", isShort[true]),
            .. Named("Ranked", isShort[false]),
            .. Named("Left", round.People.Values.Where(person => person.HasLeft)),
            .. Named("Direct messages closed, so I name them in the channel", round.People.Values.Where(person => person is { DirectClosed: true, HasLeft: false })),
        ];
    }

    private static IEnumerable<Text> Demand(Round round)
    {
        var rankings = round.Class().Select(round.RankingOf).Where(ranking => ranking.Count > 0).ToList();
        var firsts = rankings.SelectMany(ranking => ranking.Tiers[0]).CountBy(code => code).ToDictionary();
        var picks = rankings.SelectMany(ranking => ranking.Codes).CountBy(code => code).ToDictionary();
        var wanted = round.Menu.Topics.ToLookup(topic => picks.ContainsKey(topic.Code));
        var lines = wanted[true].OrderByDescending(topic => (firsts.GetValueOrDefault(topic.Code), picks[topic.Code]))
            .Select(topic => (Text)$"{topic.Title}: on {Count(picks[topic.Code], "list")}, top of {firsts.GetValueOrDefault(topic.Code)}");
        return rankings.Count > 0 && wanted[false].Any() ? lines.Append((Text)$"On nobody's list: {Few(wanted[false].Select(topic => topic.Title), most: 8)}") : lines;
    }
}
