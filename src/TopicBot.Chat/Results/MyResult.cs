using TopicBot.Files.Reports;

namespace TopicBot.Chat;

/// <summary>A student's own ranking, and later their topic.</summary>
internal static class MyResult
{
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

    private static ScreenBlock Outlook(Round round, Participant me, bool mayRank) =>
        round.Result is not null ? new Paragraph($"{Unplaced(round, me)}")
        : mayRank ? Answers.Progress(round, me)
        : new Paragraph($"{(me.HasAnswered ? "" : "You did not rank. ")}The result will be posted in the channel.");

    private static string Unplaced(Round round, Participant me) =>
        round.Result!.Topics.ContainsKey(me.Id)
            ? "Your topic was withdrawn. Your instructor will give you another, and you can change your picks until then."
        : me.HasAnswered ? "You have no topic yet. Your instructor has been asked to fit you in."
        : "You have no topic, because you had not ranked when they were given out. "
            + "You can still rank, and your instructor can fit you in.";

    private static ScreenBlock[] Placed(Round round, Participant me, Topic topic) =>
    [
        new Paragraph($"Your topic is {topic.Linked()}. {Verdict(round, me, topic)}"),
        .. new[] { topic.Description }.OfType<string>().Select(description => new Paragraph(RichText.Sentence(description))),
        .. Presenters.DateOf(round, me.Id) is { } date
            ? [new Paragraph($"You present on {Scheduling.Show(round, date)}.")]
            : Array.Empty<ScreenBlock>(),
    ];

    private static string Verdict(Round round, Participant me, Topic topic) =>
        (round.RankShown(me, topic.Code), round.Settings.Ask) switch
        {
            _ when !me.HasAnswered => "You did not rank, so you were given one that was left.",
            (null, _) => "It was not among your picks.",
            (_, Ask.Rate) => $"You marked it \"{RankName(round, me, topic.Code)}\".",
            _ => $"It was your {RankName(round, me, topic.Code)}.",
        };

    private static async Task<ChatReply> ShowAsync(Turn turn) =>
        Eligibility.Outsider(turn) ?? await Reasons.AddToAsync(Standing(turn), turn);
}
