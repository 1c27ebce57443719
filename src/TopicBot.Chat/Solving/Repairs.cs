namespace TopicBot.Chat;

/// <summary>An announced result that no longer fits the class or the rules, and what mending it would change.</summary>
internal static class Repairs
{
    public static bool IsNeeded(Round round) => Problems(round).Count > 0;

    public static ScreenBlock[] Blocks(Round round) =>
    [
        .. Listed("The result needs a repair", Problems(round).Select(problem => RichText.Sentence(ViolationText.Describe(problem, round.Course())))),
        .. Named("Waiting for a topic", round.Result is null ? [] : Waiting(round)),
    ];

    public static Button[] Buttons(Round round) => If(IsNeeded(round), Solving.Solve.Button("Preview a repair", round).Primary());

    public static IEnumerable<(string Student, string Topic)> Moves(Round round, IReadOnlyDictionary<string, string> topics) =>
        topics.Where(held => round.TopicOf(held.Key)?.Code != held.Value).Select(held => (held.Key, held.Value));

    public static ScreenBlock[] Preview(Round round, Solution solution)
    {
        var moves = Moves(round, solution.Topics).ToList();
        var moved = moves.Count(move => round.TopicOf(move.Student) is not null);
        var fewest = solution.Proof.IsOptimal ? ", the fewest that the rules allow" : "";
        var dates = round.Plan is null ? "" : " and their date";
        return
        [
            moved == 0
                ? new Paragraph($"Everyone who has a topic keeps it{dates}.")
                : new Paragraph($"{Count(moved, "student", "changes", "change")} topic{fewest}. The others keep theirs{dates}."),
            .. Listed("Who moves",
                moves.Select(move => Describe(round, solution.Course, round.People[move.Student], round.Menu.Find(move.Topic)!))),
        ];
    }

    private static IReadOnlyList<RuleViolation> Problems(Round round) =>
        round.Result is null ? [] : RuleChecker.Check(round.Course(), round.Holdings().ToAllocation());

    private static IEnumerable<Participant> Waiting(Round round) =>
        round.Class().Where(person => round.TopicOf(person.Id) is null && !round.LeavesOut(person));

    private static RichText Describe(Round round, Course course, Participant person, Topic to)
    {
        var held = round.Result!.Topics.GetValueOrDefault(person.Id);
        RichText from = held is null ? (RichText)$"" : $" in place of {round.TitleOf(held)}";
        var rank = MyResult.RankName(round, person, to.Code);
        return $"{RichText.Bold(person.Name)} gets {to.Title} ({rank}){from}: {Why(round, course, person, held, to)}.";
    }

    private static string Why(Round round, Course course, Participant person, string? held, Topic to)
    {
        var holdings = round.Holdings();
        var running = round.Menu.FindAll(holdings.Values.Distinct()).ToList();
        var ownRules = course with { Rules = [.. course.Rules.Where(rule => rule.Students.Contains(person.Id))] };
        var breaksOwnRule = ownRules.Rules.Count > 0 && RuleChecker.Check(ownRules, holdings.ToAllocation()).Any(violation => violation.IsPrivate);
        var isThemeRequired = round.Menu.Themes.Any(theme => theme.Required && theme.Name == to.Theme);
        return held is null ? "they had no topic"
            : round.Menu.Find(held) is null ? "their topic was withdrawn"
            : breaksOwnRule ? "your rule about them"
            : to.Required && !running.Contains(to) ? "it is required, and nobody has it"
            : isThemeRequired && running.All(topic => topic.Theme != to.Theme) ? "its theme is required, and nobody has it"
            : "to keep the class within the limits on seats and themes";
    }
}

internal sealed record RepairNeeded : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) => Repairs.IsNeeded(round);

    public override Screen Write(Round round, string reader) =>
        Say(
            $"The class of {RichText.Bold(round.Title)} has changed since the announcement, and the result needs a repair.",
            Repairs.Buttons(round));
}
