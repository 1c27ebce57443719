namespace TopicBot.Chat;

/// <summary>The four objectives side by side, and taking another.</summary>
internal static class Objectives
{
    public static readonly Handler Use = new("objective", Access.Instructor, turn =>
        Spelled.Read<Objective>(turn.Argument(0)) is { } objective && turn.Round.Result is null
            ? Turn.Save(turn.Round.WithPolicy(policy => policy with { Objective = objective }), Solving.Solve.RunAsync)
            : Refusals.Stale);

    public static ScreenBlock[] Compare(Round round, Solution solution) =>
        solution.Objectives is [var first, ..] && solution.Objectives.All(each => each.IsProven) && !Differing(solution).Any()
            ? [new SmallPrint(
                $"Best average, fewest poor ranks, fairest and most first choices all agree: {Figures(round, first.Spread)}.")]
            : Listed("What counts as best", solution.Objectives.Select(result => Line(round, result)));

    public static IEnumerable<Button> Buttons(Round round, Solution solution) =>
        Differing(solution).Select(Spelled.Of).Select(name => Use.Button($"Use {name}", round, name));

    /// <summary>The other objectives that would make a difference to the class.</summary>
    private static IEnumerable<Objective> Differing(Solution solution)
    {
        var own = Token.OfData(RankSpread.Of(solution.Course, (Assignment)solution.Outcome));
        return solution.Objectives
            .Where(other => other.Objective != solution.Course.Policy.Objective && Token.OfData(other.Spread) != own)
            .Select(other => other.Objective);
    }

    private static RichText Line(Round round, ObjectiveResult result)
    {
        var name = Settings.Goal.Choices[(int)result.Objective].Label;
        var inUse = result.Objective == round.Settings.Policy.Objective ? ", in use" : "";
        return $"{RichText.Bold($"{name}{inUse}:")} {Figures(round, result.Spread)}{(result.IsProven ? "" : " (not proven)")}";
    }

    private static RichText Figures(Round round, RankSpread spread)
    {
        if (round.Settings.Ask == Ask.Rate)
        {
            return $"{spread.Firsts} with their top mark, {spread.NotRanked} unmarked";
        }

        var worst = spread.Worst > 0 ? Ordinal(spread.Worst) : "none";
        return $"{Count(spread.Firsts, "first choice")}, mean {spread.Mean:0.00}, worst {worst}, {spread.NotRanked} not ranked";
    }
}
