using System.Globalization;

namespace TopicBot.Chat;

/// <summary>Moves a ranked topic to another place, or off the list: first which, then where to.</summary>
internal static class Reordering
{
    private const string Off = "off";

    public static readonly Handler Move = Ballots.Step("move", Run);

    private static ChatReply Run(Turn turn)
    {
        var round = turn.Round;
        var ranking = round.RankingOf(turn.Me);
        List<Topic> ranked = [.. round.Menu.FindAll(ranking.Codes).Take(Picker.MostChoices - 1)];
        if (round.Settings.Ask != Ask.Rank || ranked.Count == 0)
        {
            return BallotScreen.Of(turn);
        }

        if (ranked.Find(topic => Token.Of(topic) == turn.Argument(1)) is { } moving)
        {
            return Ballots.Save(turn, turn.Me with { Lists = Moved(ranking, moving.Code, turn.Value) }, BallotScreen.Of);
        }

        return Offer(turn, ranked.Find(topic => Token.Of(topic) == turn.Value) is { } chosen
            ? new(
                $"Move {chosen.Title} to",
                Move.Route(round, "", Token.Of(chosen)),
                [.. Places(ranking), new(Off, "Take it off my list")])
            : new("Which topic do you want to move?", Move.Route(round), [.. ranked.Select(TopicLines.AsChoice)]));
    }

    private static IEnumerable<PickerChoice> Places(Ranking ranking) =>
        Enumerable.Range(1, Math.Min(ranking.Tiers.Count, Picker.MostChoices - 1))
            .Select(place => new PickerChoice($"{place}", $"{Ordinal(place)} place"));

    private static IReadOnlyList<IReadOnlyList<string>> Moved(Ranking ranking, string code, string to)
    {
        var rest = new Ranking(ranking.Tiers.Select(tier => tier.Except([code]))).Tiers;
        return to == Off ? rest
            : int.TryParse(to, CultureInfo.InvariantCulture, out var place) && place > 0
                ? [.. rest.Take(place - 1), [code], .. rest.Skip(place - 1)]
            : ranking.Tiers;
    }

    private static Screen Offer(Turn turn, Picker picker) => new(
        [new Heading($"{turn.Round.Title}"), .. Answers.Of(turn.Round, turn.Me)])
    {
        Dialog = BallotScreen.Dialog,
        Pickers = [picker],
        Buttons = [Ballots.Rank.Button("Back", turn.Round)],
    };
}
