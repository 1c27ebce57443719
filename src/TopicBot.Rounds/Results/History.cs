using TopicBot.Files.Scheduling;

namespace TopicBot.Rounds;

/// <param name="By">Null for the bot itself, and for someone whose data was erased.</param>
/// <param name="What">Names no student, so that erasing one leaves no trace.</param>
/// <param name="Who">The ids of the students it is about.</param>
internal sealed record Change(Instant At, Member? By, string What, IReadOnlyList<string> Who);

/// <summary>All that a logged change can alter in an announced round.</summary>
internal sealed record Checkpoint(
    Result? Result, Menu Menu, IReadOnlyList<Topic> Withdrawn, IReadOnlyList<PersonalRule> Rules, SchedulePlan? Plan, Policy Policy,
    IReadOnlyList<string> Listed, IReadOnlyList<string> Left);

/// <summary>What changed, when and by whom; and undoing the last of it.</summary>
internal static class History
{
    private const int MostKept = 500;

    public static readonly Command Show = new("history", Access.Instructor, "See what changed, and undo the last change", List);

    /// <summary>Its argument stands for the change meant, so that a double click undoes only that one.</summary>
    public static readonly Handler Undo = new("undo", Access.Instructor, turn =>
        turn.Round.Before is { } before && Token.OfData(turn.Round.History[^1]) == turn.Argument(0)
            ? Restore(turn, before)
            : List(turn).After($"That is no longer the last change, so I undid nothing."));

    public static Round Logged(this Round after, Turn turn, string what, IEnumerable<string>? who = null) =>
        after.Logged(turn.Round, turn.Caller.Member, turn.Now, what, who ?? []);

    public static Round Logged(this Round after, Round before, Member? by, Instant now, string what, IEnumerable<string> who) => after with
    {
        History = [.. after.History.TakeLast(MostKept - 1), new(now, by is null ? null : new(by.Id, by.Name), what, [.. who])],
        Before = after.Result is null ? null : new(
            before.Result, before.Menu, before.Withdrawn, before.Rules, before.Plan, before.Settings.Policy,
            Ids(before, person => person.IsListed), Ids(before, person => person.HasLeft)),
        Ledger = after.Ledger with { Touched = now },
    };

    private static string[] Ids(Round round, Func<Participant, bool> which) => [.. round.People.Values.Where(which).Select(person => person.Id)];

    private static Reply Restore(Turn turn, Checkpoint before)
    {
        var round = turn.Round;
        var last = round.History[^1];
        var (listed, left) = (before.Listed.ToHashSet(), before.Left.ToHashSet());
        var people = round.People.Values
            .Where(person => person.IsListed != listed.Contains(person.Id) || person.HasLeft != left.Contains(person.Id))
            .Select(person => person with { IsListed = listed.Contains(person.Id), HasLeft = left.Contains(person.Id) });
        var restored = round.With(people).WithPolicy(_ => before.Policy) with
        {
            Phase = before.Result is not null ? Phase.Announced : round.Opened is null ? Phase.Draft : Phase.Closed,
            Result = before.Result,
            Menu = before.Menu,
            Withdrawn = before.Withdrawn,
            Rules = before.Rules,
            Plan = before.Plan,
        };
        restored = restored.Logged(turn, $"Undid \"{last.What}\"", last.Who).TellAffected(turn) with { Before = null };
        return Turn.Save(restored, saved => Status.Of(saved).After($"{Text.Bold("Undone:")} {last.What}."));
    }

    private static Screen List(Turn turn)
    {
        var round = turn.Round;
        return new(
        [
            new Heading($"History of {round.Title}"),
            round.History.Count == 0 ? new Paragraph($"Nothing has changed yet.") : new Listing(null, [.. round.History.Reverse().Select(change => Describe(round, change))]),
            .. If(round.Before is { Result: null }, new Note($"Undoing the announcement takes it out of the channel, but students may have seen it.")),
        ])
        {
            Self = Show.Route(round),
            Buttons = [.. round.Before is null ? [] : new[] { Undo.Button("Undo the last change", round, Token.OfData(round.History[^1])).Danger() }, Status.Back(round)],
        };
    }

    private static Text Describe(Round round, Change change)
    {
        Text who = change.Who.Count == 0 ? (Text)$"" : $": {Few(change.Who.Select(round.NameOf))}";
        Text by = change.By is null ? (Text)$"" : $", by {change.By.Name}";
        return $"{Text.Bold(change.What)}{who} · {round.When(change.At)}{by}";
    }
}
