using TopicBot.Parsing.Topics;

namespace TopicBot.Chat;

/// <summary>A whole ranking at once, typed after the command or into a form.</summary>
internal static class TypedRanking
{
    public const string Field = "topics";

    public static readonly Handler Form = Ballots.Step("type", turn => turn.IsSubmission ? Take(turn) : Ask(turn));

    public static ChatReply Take(Turn turn)
    {
        var round = turn.Round;
        var form = Form.Route(round);
        var reading = new TopicFinder(round.Menu with { Topics = round.Offered() }).ReadRanking(turn.Text(Field) ?? "");
        if (reading is not ParseSuccess<Ranking> { Value: var ranking, Warnings: var warnings })
        {
            return Rejection.Of(form, Field, reading, each => each.ToString());
        }

        if (Misfit(round, ranking) is { } misfit)
        {
            return Say($"{RichText.Sentence(misfit)} Use the menus instead.", Ballots.Button(round));
        }

        return ranking.Codes.Intersect(turn.Me.Vetoes).FirstOrDefault() is { } vetoed
            ? new Rejection(form, Field, [$"You vetoed {round.TitleOf(vetoed)}. Leave it out, or take the veto back first."])
            : Ballots.Save(turn, turn.Me with { Lists = ranking.Tiers }, saved =>
                warnings.Take(3).Select(RichText.Sentence).Aggregate(BallotScreen.Of(saved), Phrases.After));
    }

    /// <summary>Why the round cannot take this ranking as an answer, if it cannot.</summary>
    public static string? Misfit(Round round, Ranking ranking) => round.Settings.Ask switch
    {
        Chat.Ask.Criteria when ranking.Count > 0 => "This round asks which topics meet its criteria, not for a ranking.",
        Chat.Ask.Rate when ranking.Tiers.Count > Courses.Marks.Count =>
            "This round asks for two levels only, love it and fine, not for a longer ranking.",
        _ => null,
    };

    private static Form Ask(Turn turn) => new("Type your ranking", Form.Route(turn.Round),
    [
        new(Field, "Your choices, best first", FieldKind.Lines)
        {
            Required = true,
            Hint = "One title or code a line. A=B is a tie.",
        },
    ]);
}
