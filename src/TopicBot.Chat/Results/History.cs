namespace TopicBot.Chat;

/// <summary>What changed, when and by whom.</summary>
internal static class History
{
    private const int MostKept = 500;

    public static readonly Command Show = new("history", Access.Instructor, "See what changed, and undo the last change", Of);

    public static Round Logged(this Round after, Turn turn, string what, IEnumerable<string>? who = null) =>
        after.Logged(turn.Round, turn.Caller.Member, turn.Now, what, who ?? []);

    public static Round Logged(this Round after, Round before, ChatMember? by, Instant now, string what, IEnumerable<string> who) =>
        after with
        {
            History =
            [
                .. after.History.TakeLast(MostKept - 1),
                new(now, by is null ? null : new(by.Id, by.Name), what, [.. who]),
            ],
            Before = after.Result is null ? null : Checkpoint.Of(before),
            Ledger = after.Ledger with { Touched = now },
        };

    public static Screen Of(Turn turn)
    {
        var round = turn.Round;
        return new(
        [
            new Heading($"History of {round.Title}"),
            round.History.Count == 0
                ? new Paragraph($"Nothing has changed yet.")
                : new ItemList(null, [.. round.History.Reverse().Select(change => Describe(round, change))]),
            .. If(round.Before is { Result: null }, new SmallPrint($"Undoing the announcement takes it out of the channel.")),
        ])
        {
            Self = Show.Route(round),
            Buttons = [.. Undoing.Buttons(round), Status.Back(round)],
        };
    }

    private static RichText Describe(Round round, Change change)
    {
        var who = change.Who.Count == 0 ? null : (RichText)$": {Few(change.Who.Select(round.NameOf))}";
        var by = change.By is null ? null : (RichText)$", by {change.By.Name}";
        return $"{RichText.Bold(change.What)}{who} · {round.When(change.At)}{by}";
    }
}
