using TopicBot.Files.Exports;

namespace TopicBot.Rounds;

/// <summary>A student's own ranking, and later their topic and why it is not a better one.</summary>
internal static class MyResult
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    public static readonly Command Mine = new("mine", Access.Anyone, "See your ranking, and later your topic", ShowAsync)
    {
        Prefers = [Phase.Open, Phase.Closed, Phase.Announced],
    };

    public static Button Button(Round round) => Mine.Button("My result", round).Primary();

    /// <summary>"2nd choice", "love it" or "not ranked".</summary>
    public static string RankName(Round round, Participant person, string code) =>
        (round.RankShown(person, code), round.RankNames()) switch
        {
            (null, null) => "not ranked",
            (null, _) => "not marked",
            ({ } rank, null) => $"{Ordinal(rank)} choice",
            ({ } rank, var names) => RankBars.Name(rank, names),
        };

    /// <summary>Where the caller stands, without the reasons that take solving to find.</summary>
    public static Screen Standing(Turn turn)
    {
        var (round, me) = (turn.Round, turn.Me);
        var topic = round.TopicOf(me.Id);
        var mayRank = topic is null && (round.IsOpenAt(turn.Now) || round.Result is not null);
        return new(
        [
            new Heading($"{round.Title}"),
            .. topic is null ? [.. Answers.Of(round, me), Outlook(round, me, mayRank)] : Placed(round, me, topic),
        ])
        {
            Self = Mine.Route(round),
            Buttons =
            [
                .. If(mayRank, me.HasAnswered ? Ballots.Rank.Button("Change my picks", round) : Ballots.Button(round)),
                .. If(topic is not null && round.Settings.Swaps != SwapMode.Off, Swaps.Swap.Button("Swap", round)),
                .. me.WantsDirect || (topic is not null && round.Plan is null)
                    ? []
                    : Reminders.OptInButton(round, turn.Platform.Traits),
            ],
        };
    }

    private static Block Outlook(Round round, Participant me, bool mayRank) =>
        round.Result is not null ? new Paragraph($"{Unplaced(round, me)}")
        : mayRank ? Answers.Progress(round, me)
        : new Paragraph($"{(me.HasAnswered ? "" : "You did not rank. ")}The result will be posted in the channel.");

    private static string Unplaced(Round round, Participant me) =>
        round.Result!.Topics.ContainsKey(me.Id)
            ? "Your topic was withdrawn. Your instructor will give you another, and you can change your picks until then."
        : me.HasAnswered ? "You have no topic yet. Your instructor has been asked to fit you in."
        : "You have no topic, because you had not ranked when they were given out. You can still rank, and your instructor can fit you in.";

    private static Block[] Placed(Round round, Participant me, Topic topic) =>
    [
        new Paragraph($"Your topic is {topic.Linked()}. {Verdict(round, me, topic)}"),
        .. new[] { topic.Description }.OfType<string>().Select(description => new Paragraph(Text.Sentence(description))),
        .. Presenters.DateOf(round, me.Id) is { } date
            ? [new Paragraph($"You present on {Scheduling.Show(round, date)}.")]
            : Array.Empty<Block>(),
    ];

    private static string Verdict(Round round, Participant me, Topic topic) =>
        (round.RankShown(me, topic.Code), round.Settings.Ask) switch
        {
            _ when !me.HasAnswered => "You did not rank, so you were given one that was left.",
            (null, _) => "It was not among your picks.",
            (_, Ask.Rate) => $"You marked it \"{RankName(round, me, topic.Code)}\".",
            _ => $"It was your {RankName(round, me, topic.Code)}.",
        };

    private static async Task<Reply> ShowAsync(Turn turn)
    {
        var (round, me) = (turn.Round, turn.Me);
        if (Eligibility.Outsider(turn) is { } refusal)
        {
            return refusal;
        }

        var screen = Standing(turn);
        if (round.TopicOf(me.Id) is not { } topic || !me.HasAnswered || round.RankingOf(me).RankOf(topic.Code) == 1)
        {
            return screen;
        }

        if (round.StandingProof() is not { } proof)
        {
            return screen with
            {
                Body =
            [
                .. screen.Body,
                new Note($"Things have changed since the result was worked out, so I cannot say why it is not a better one."),
            ]
            };
        }

        var (reasons, _) = turn.Desk.Workshop.Start($"why/{round.Id}/{me.Id}", Token.OfData(round.Result), job =>
            Explain(round, me, proof, job));
        return await Workshop.FinishesAsync(reasons, Patience, turn.Cancellation)
            ? screen with
            {
                Body =
            [
                .. screen.Body,
                .. Listed("Why not a better choice?", (await reasons).Select(reason => Describe(round, me, reason))),
            ]
            }
            : screen with { Buttons = [Mine.Button("Why not a better choice?", round), .. screen.Buttons] };
    }

    private static IReadOnlyList<Reason> Explain(Round round, Participant me, Proof proof, Job job)
    {
        var holdings = round.Holdings();
        var course = round.Course(holdings.Keys);
        Placement[] placements = [.. course.Students.Select(student =>
            new Placement(student.Id, holdings[student.Id], student.Ranking.RankOf(holdings[student.Id])))];
        return WhyNot.Explain(
            course,
            new(placements, proof.IsOptimal, proof.Gap),
            me.Id,
            new() { Keep = proof.Kept, TimeLimit = TimeLimit },
            job.Cancellation);
    }

    private static Text Describe(Round round, Participant me, Reason reason)
    {
        // Ratings have no ranks to count the loss in.
        var sentence = round.Settings.Ask == Ask.Rate && reason.Kind == ReasonKind.Others
            ? "Giving it to you would have left the class as a whole with topics it likes less."
            : reason.Sentence;
        return $"{Text.Bold(round.TitleOf(reason.Topic))} ({RankName(round, me, reason.Topic)}): {Text.Sentence(sentence)}";
    }
}
