namespace TopicBot.Chat;

internal static class Help
{
    public static readonly Command Show = new("help", Access.Anyone, "See what you can do now", ShowAsync) { NeedsRound = false };

    /// <summary>One command with its options, for someone who mistyped them.</summary>
    public static Screen Usage(Command command) => new(
    [
        new Paragraph(Line(command)),
        .. Listed("Options, typed as name:value",
            command.Spec.Options.Select(option => (RichText)$"{RichText.Code(option.Name)} {option.Help}{Values(option)}")),
    ]);

    private static string Values(OptionSpec option) => option.Choices.Count > 0 ? $" ({string.Join(", ", option.Choices)})" : "";

    private static RichText Line(Command command) => $"{new CommandSpan(command.Name)} · {command.Help}";

    private static async Task<ChatReply> ShowAsync(Turn turn)
    {
        var home = turn.IsInstructor ? Status.Show : Ballots.Rank;
        var round = (await new Gate(turn.Desk).AdmitAsync(turn.Caller, home, roundId: "", named: null) as Admitted)?.Round;
        var commands = Catalogue.Commands.Except([Show]).ToLookup(command => command.Access, Line);
        return new Screen(
        [
            new Paragraph(turn.IsInstructor
                ? (RichText)$"Post a menu of topics and let students rank them. I find the best assignment that covers the course."
                : $"Rank the topics that you would like, and I find the assignment that is best for the whole class."),
            .. Listed("For instructors", turn.IsInstructor ? commands[Access.Instructor] : []),
            .. Listed(turn.IsInstructor ? "For students" : "Commands", commands[Access.Anyone]),
        ])
        {
            Self = Show.Route(null),
            Buttons = (turn.IsInstructor, round) switch
            {
                (true, null) => [Drafting.New.Button("New round", null).Primary()],
                (true, _) => [Status.Back(round).Primary(), Drafting.New.Button("New round", null)],
                (false, null) => [],
                _ =>
                [
                    round.Phase == Phase.Open ? Ballots.Button(round) : MyResult.Button(round),
                    MenuPost.List.Button("See the topics", round),
                ],
            },
        };
    }
}
