namespace TopicBot.Chat;

/// <summary>The menu, as the class sees it.</summary>
internal static class MenuPost
{
    // A longer menu would bury the channel, so its post only sums it up.
    private const int MostPosted = 100;
    private const int MostThemesNamed = 12;

    public static readonly Command List = new("list", Access.Anyone, "See all the topics", Browse);

    public static Screen Write(Round round, PlatformTraits traits)
    {
        var offered = round.Offered();
        var isOpen = round.Phase == Phase.Open;
        return new(
        [
            new Heading($"{round.Title}"),
            .. offered.Count <= MostPosted ? offered.ByTheme(topic => [Line(topic)]) : Summary(offered),
            .. State(round),
            new SmallPrint(
                $"Ties go by lot. To let you check it later, the SHA-256 of its seed is {RichText.Code(Token.Sha256(round.Seed))}"),
        ])
        {
            Buttons =
            [
                round.Phase switch
                {
                    Phase.Open => Ballots.Button(round),
                    Phase.Announced => MyResult.Button(round),
                    _ => Ballots.Rank.Button("My ranking", round),
                },
                .. If(offered.Count > MostPosted, List.Button("Browse topics", round)),
                .. isOpen ? Reminders.OptInButton(round, traits) : [],
            ],
        };
    }

    public static RichText Line(Topic topic)
    {
        string?[] facts = [Seats(topic), topic.Supervisor, topic.Description];
        return RichText.Join(" · ", [$"{topic.Linked()}", .. facts.OfType<string>().Select(Plain)]);
    }

    private static string? Seats(Topic topic) =>
        topic.Seats == 1 ? null
        : topic.MinSeats > 1 && topic.MinSeats < topic.Seats ? $"{topic.MinSeats} to {topic.Seats} students"
        : $"{topic.Seats} seats";

    private static ScreenBlock[] Summary(IReadOnlyList<Topic> offered)
    {
        string[] themes = [.. offered.Select(topic => topic.Theme).OfType<string>().Distinct()];
        return [new Paragraph(themes.Length == 0
            ? (RichText)$"There are {offered.Count} topics to choose from."
            : $"There are {offered.Count} topics to choose from, on {Few(themes, MostThemesNamed)}.")];
    }

    private static ScreenBlock[] State(Round round)
    {
        var count = Turnout.Summary(round);
        var ask = $"Pick at least {Count(round.PicksAsked(), "topic")}";
        var by = round.Deadline is { } deadline ? (RichText)$" by {round.When(deadline)}" : null;
        return round.Phase switch
        {
            Phase.Open =>
            [
                new Paragraph($"{RichText.Bold(ask)}{by}. Classmates cannot see what you pick."),
                new Paragraph($"{count} so far."),
            ],
            Phase.Closed => [new Paragraph($"{RichText.Bold("Ranking is closed.")} {count}. The result will be posted here.")],
            _ => [new Paragraph($"{RichText.Bold("Ranking is closed,")} and the result is posted below.")],
        };
    }

    private static Screen Browse(Turn turn) => new(
    [
        new Heading($"{turn.Round.Title}"),
        .. turn.Round.Offered().ByTheme(topic =>
            [topic.Code == topic.Title ? Line(topic) : (RichText)$"{topic.Code} · {Line(topic)}"]),
    ])
    {
        Self = List.Route(turn.Round),
        Buttons = [Onward(turn)],
    };

    private static Button Onward(Turn turn) =>
        turn.IsInstructor ? Status.Back(turn.Round)
        : turn.Round.Result is null ? Ballots.Button(turn.Round)
        : MyResult.Button(turn.Round);
}
