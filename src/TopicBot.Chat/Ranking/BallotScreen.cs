using TopicBot.Parsing.Topics;

namespace TopicBot.Chat;

/// <summary>The screen on which a student picks: the list so far, and the next choice.</summary>
internal sealed class BallotScreen(Turn turn)
{
    public const string Dialog = "Rank topics";

    // From here on, a list is easier searched than scrolled.
    private const int WorthSearching = 25;

    private readonly Round round = turn.Round;
    private readonly Participant me = turn.Me;
    private readonly Question question = turn.Question();
    private readonly int section = Sections.Chosen(turn, argument: 1);

    public static Screen Of(Turn turn) => new BallotScreen(turn).Write(search: null);

    public static Screen Searching(Turn turn, string words) => new BallotScreen(turn).Write(words);

    private Screen Write(string? search)
    {
        List<Topic> candidates = [.. question.Candidates(me)];
        var found = search is null
            ? null
            : new TopicFinder(round.Menu).Search(search).Intersect(candidates).Take(WorthSearching).ToList();
        var add = new Picker(question.Prompt(me), Ballots.Pick.Route(round, question.Key, section), [])
        {
            Several = question is MarkQuestion,
        };
        var pickers = found is { Count: > 0 }
            ? [add with { Choices = [.. found.Select(TopicLines.AsChoice)] }]
            : Sections.Pickers(round.Offered(), candidates, section, add, Ballots.Rank.Route(round, question.Key));
        return new(
        [
            new Heading($"{round.Title}"),
            .. Body(),
            .. If(found?.Count == 0, new Paragraph($"No topic that you can still pick matches \"{search}\".")),
            .. If(found?.Count > 0, new Paragraph($"Matching \"{search}\":")),
        ])
        {
            Dialog = Dialog,
            Self = Ballots.Rank.Route(round, question.Key, section),
            Pickers = [.. pickers, .. Remover()],
            Buttons =
            [
                .. Buttons(),
                .. If(candidates.Count > WorthSearching, Ballots.Find.Button("Find a topic", round, question.Key, section)),
            ],
        };
    }

    private ScreenBlock[] Body() => question switch
    {
        VetoQuestion vetoes =>
        [
            new Paragraph(
                $"You will not get a topic that you veto, unless your instructor overrules it. Vetoes left: {vetoes.Left(me)}."),
            .. Answers.Vetoes(round, me),
        ],
        MarkQuestion mark =>
        [
            new Paragraph($"Step {mark.Index + 1} of {MarkQuestion.All(round).Count()}. "
                + $"Which topics would you mark {RichText.Bold($"\"{mark.Name}\"")}?"),
            .. Listed(mark.Name, round.Menu.FindAll(mark.Chosen(me)).Select(topic => Plain(topic.Title))),
            Answers.Progress(round, me),
        ],
        _ => [.. Answers.Of(round, me), Answers.Progress(round, me)],
    };

    private Picker[] Remover() => question is not OrderQuestion
        && round.Menu.FindAll(question.Chosen(me)).ToList() is { Count: > 0 } chosen
        ? [new(
            "Take one back",
            Ballots.Unpick.Route(round, question.Key, section),
            [.. chosen.TakeLast(WorthSearching * 2).Select(TopicLines.AsChoice)])]
        : [];

    private Button[] Buttons()
    {
        var done = MyResult.Mine.Button("Done", round) with
        {
            Style = round.PicksMissing(me) == 0 ? ButtonStyle.Primary : ButtonStyle.Plain,
        };
        var vetoes = If(round.Settings.Vetoes > 0, Ballots.Rank.Button("Veto a topic", round, Question.VetoKey));
        List<string> chosen = [.. question.Chosen(me)];
        return question switch
        {
            VetoQuestion => [Ballots.Rank.Button("Back to my picks", round).Primary()],
            MarkQuestion mark =>
            [
                MarkQuestion.All(round).ElementAtOrDefault(mark.Index + 1) is { } next
                    ? Ballots.Rank.Button($"Next: {next.Name}", round, next.Key).Primary()
                    : done.Primary(),
                .. If(mark.Index > 0, Ballots.Rank.Button("Back", round, mark.Index - 1)),
                .. vetoes,
            ],
            _ when chosen.Count == 0 => [TypedRanking.Form.Button("Type a list", round), .. vetoes],
            _ =>
            [
                done,
                Ballots.Unpick.Button("Undo", round, question.Key, section, Token.Of(chosen[^1])),
                .. If(chosen.Count > 1, Reordering.Move.Button("Move", round), Ballots.Clear.Button("Clear", round)),
                .. vetoes,
            ],
        };
    }
}
