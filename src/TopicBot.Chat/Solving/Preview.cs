namespace TopicBot.Chat;

/// <summary>What an instructor sees of a solve before anyone else does.</summary>
internal static class Preview
{
    public static Screen Of(Turn turn, Solution solution)
    {
        var round = turn.Round;
        var screen = solution.Outcome switch
        {
            Clash clash => new(Outlook.Describe(clash))
            {
                Buttons = [.. Curing.Buttons(round, clash, thenSolve: true), Status.Back(round)],
            },
            OutOfTime => Say(
                $"I found no assignment in the time allowed, and cannot rule one out. "
                    + $"Fewer minimum seats or rules about students make it easier.",
                Status.Back(round)),
            _ when round.Result is not null && !Repairs.IsNeeded(round) =>
                Say($"Nothing needs repair: everyone has a topic, and every rule is met.", Status.Back(round)),
            _ => Assigned(turn, solution),
        };
        return screen with { Self = Solving.Solve.Route(round) };
    }

    private static Screen Assigned(Turn turn, Solution solution)
    {
        var round = turn.Round;
        var isRepair = round.Result is not null;
        var dates = Scheduling.Lay(round, solution.Topics.Values, turn.Now);
        var undated = (dates as ParseFailure<IReadOnlyDictionary<string, LocalDate>?>)?.Errors ?? [];
        return new(
        [
            new Heading($"{(isRepair ? "Repair" : "Preview")}: {round.Title}"),
            .. Listed("The schedule does not work", undated.Select(RichText.Sentence)),
            .. isRepair ? Repairs.Preview(round, solution) : FirstResult(turn, solution),
        ])
        {
            Buttons =
            [
                undated.Count > 0
                    ? Scheduling.Plan.Button("Change the schedule", round).Primary()
                    : Solving.Announce.Button(isRepair ? "Apply the repair" : "Announce", round, Solving.Seen(round, solution))
                        .Primary(),
                .. Objectives.Buttons(round, solution),
                Status.Back(round),
            ],
        };
    }

    private static ScreenBlock[] FirstResult(Turn turn, Solution solution)
    {
        var round = turn.Round;
        var topics = solution.Topics;
        var silent = round.Class().Where(person => !person.HasAnswered).ToLookup(round.LeavesOut);
        var holders = topics.ToLookup(held => held.Value, held => round.People[held.Key]);
        var running = round.Menu.Topics.Where(topic => holders.Contains(topic.Code));
        return
        [
            new Paragraph($"{RichText.Sentence(Claims.Of(solution.Proof))} Nobody else sees this until you announce."),
            .. If(round.IsOpenAt(turn.Now), new Paragraph($"Ranking is still open. Announcing closes it.")),
            Announcement.Bars(round, topics),
            .. Named("Never ranked, so they take what is left", silent[false]),
            .. Named("Never ranked, so they get no topic", silent[true]),
            .. Named("Every topic they ranked was withdrawn",
                round.Class().Where(person => person.HasAnswered && round.RankingOf(person).Count == 0)),
            .. Objectives.Compare(round, solution),
            .. Listed("What your rules cost", solution.Costs.Select(cost => RichText.Sentence(cost.Sentence))),
            .. If(round.Settings.Ask == Ask.Rate && solution.Costs.Count > 0,
                new SmallPrint($"One rank is the step from \"love it\" to \"fine\".")),
            .. running.ByTheme(topic => Lines(round, topic, holders[topic.Code])),
        ];
    }

    private static IEnumerable<RichText> Lines(Round round, Topic topic, IEnumerable<Participant> holders) =>
        InLines(holders.Select(person => (RichText)$"{person.Name} ({MyResult.RankName(round, person, topic.Code)})"))
            .Select(names => (RichText)$"{RichText.Bold(topic.Title)}{topic.Colon()} {names}");
}
