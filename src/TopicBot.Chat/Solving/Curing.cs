namespace TopicBot.Chat;

/// <summary>Makes the change that cures a clash. The button only names the cure, which is worked out afresh.</summary>
internal static class Curing
{
    private const int MostButtons = 3;
    private const string ThenSolve = "solve";

    public static readonly Handler Cure = new("cure", Access.Instructor, CureAsync);

    public static Button[] Buttons(Round round, Clash clash, bool thenSolve) =>
        [.. clash.Cures.Take(MostButtons).Select(cure =>
            Cure.Button(cure.Label, round, Token.OfData(cure.Changes), thenSolve ? ThenSolve : "").Primary())];

    private static Task<ChatReply> CureAsync(Turn turn)
    {
        var round = turn.Round;
        var thenSolve = turn.Argument(1) == ThenSolve;
        var clash = thenSolve
            ? ClashFinder.FindClash(round.Course(), turn.Cancellation)
            : Outlook.Of(round, turn.Cancellation).Clash;
        var cure = clash?.Cures.FirstOrDefault(each => Token.OfData(each.Changes) == turn.Argument(0));
        return turn.DecideAsync(current =>
        {
            if (cure is null || ClashWatch.RulesOf(current.Round) != ClashWatch.RulesOf(round))
            {
                return Status.Of(current).After($"Things have changed since that was offered, so I changed nothing.");
            }

            var cured = Cured(current.Round, round.Course(), cure.Cured).Logged(current, "Eased a rule that could not be met");
            return thenSolve
                ? Turn.Save(cured, Solving.Solve.RunAsync)
                : Turn.Save(cured, saved => Status.Of(saved).After($"{RichText.Bold("Done:")} {cure.Label}."));
        });
    }

    private static Round Cured(Round round, Course before, Course after)
    {
        var lifted = before.Rules.ExceptBy(after.Rules.Select(Token.OfData), Token.OfData).ToList();
        var unvetoed = before.Students
            .Join(after.Students, was => was.Id, now => now.Id,
                (was, now) => (was.Id, Codes: was.Vetoes.Except(now.Vetoes).ToList()))
            .Where(each => each.Codes.Count > 0 && round.People.ContainsKey(each.Id))
            .Select(each => round.People[each.Id] with { Vetoes = [.. round.People[each.Id].Vetoes.Except(each.Codes)] });

        // The solver knows a rule only by those of its students who take part.
        bool IsLifted(PersonalRule rule) =>
            lifted.Any(each => each.Kind == rule.Kind && each.Topic == rule.Topic && !each.Students.Except(rule.Students).Any());

        return round.With(unvetoed).WithPolicy(policy => policy with { MaxPerTheme = after.Policy.MaxPerTheme }) with
        {
            Menu = after.Menu,
            Rules = [.. round.Rules.Where(rule => !IsLifted(rule))],
        };
    }
}
