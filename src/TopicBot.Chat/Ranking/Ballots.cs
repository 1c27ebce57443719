namespace TopicBot.Chat;

/// <summary>
/// Takes a student's picks, and saves each. A route's arguments are the question's key, then the section of a long menu.
/// </summary>
internal static class Ballots
{
    public static readonly Command Rank = new("rank", Access.Anyone, "Say which topics you would like", turn =>
        Eligibility.ToRank(turn) ?? (turn.Text(TypedRanking.Field) is null ? BallotScreen.Of(turn) : TypedRanking.Take(turn)))
    {
        Options = [new(TypedRanking.Field, "Your choices, best first, by code or title. A=B is a tie", OptionKind.Ranking)],
        LooseWords = TypedRanking.Field,
        Prefers = [Phase.Open],
    };

    public static readonly Handler Pick = Step("pick", Add);
    public static readonly Handler Unpick = Step("unpick", Remove);
    public static readonly Handler Clear = Step("clear", ClearAll);
    public static readonly Handler Find = Step("find", Search);

    public static Button Button(Round round) => Rank.Button("Rank topics", round).Primary();

    /// <summary>A handler that only someone who may rank now gets through to.</summary>
    public static Handler Step(string name, Func<Turn, ChatReply> decide) =>
        new(name, Access.Anyone, turn => Eligibility.ToRank(turn) ?? decide(turn));

    public static Question Question(this Turn turn) => Chat.Question.Of(turn.Round, turn.Argument(0));

    public static ChatReply Save(Turn turn, Participant answered, Func<Turn, ChatReply> then)
    {
        var round = turn.Round.With(answered with { IsImported = false });
        var isLateJoiner = round.Phase == Phase.Announced && !turn.Me.HasAnswered && answered.HasAnswered;
        return Turn.Save(isLateJoiner ? round.TellInstructors(new RepairNeeded()) : round, then);
    }

    private static ChatReply Add(Turn turn) =>
        Among(turn.Question().Candidates(turn.Me), turn.Values) is { Count: > 0 } codes
            ? Save(turn, turn.Question().Add(turn.Me, codes), BallotScreen.Of)
            : BallotScreen.Of(turn).After($"That topic is on your list already, or no longer on offer.");

    /// <summary>Undo names its topic too, so that a double tap takes back only one.</summary>
    private static ChatReply Remove(Turn turn)
    {
        var codes = Among(turn.Round.Menu.FindAll(turn.Question().Chosen(turn.Me)), [.. turn.Values, turn.Argument(2)]);
        return Save(turn, turn.Question().Remove(turn.Me, codes), BallotScreen.Of);
    }

    private static ChatReply ClearAll(Turn turn) =>
        turn.Argument(2) == Route.Sure ? Save(turn, turn.Me with { Lists = [] }, BallotScreen.Of) : AskToClear(turn.Round);

    private static Screen AskToClear(Round round) => new(new Paragraph($"Clear all your picks and start again?"))
    {
        Dialog = BallotScreen.Dialog,
        Buttons = [Clear.Button("Yes, clear them", round, "", 0, Route.Sure).Danger(), Rank.Button("Keep them", round)],
    };

    private static ChatReply Search(Turn turn)
    {
        FormField words = new("words", "Words from its title or theme", FieldKind.Line) { Required = true };
        return turn.IsSubmission
            ? BallotScreen.Searching(turn, turn.Text(words.Name) ?? "")
            : new Form("Find a topic", turn.Route.ToString(), [words]) { Submit = "Find" };
    }

    private static List<string> Among(IEnumerable<Topic> topics, IEnumerable<string> tokens) =>
        [.. topics.IntersectBy(tokens, Token.Of).Select(topic => topic.Code)];
}
