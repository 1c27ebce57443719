namespace TopicBot.Chat;

/// <summary>Undoes the last change to an announced round, or takes back the announcement with all that followed it.</summary>
internal static class Undoing
{
    /// <summary>Its argument stands for the change meant, so that a double click undoes only that one.</summary>
    public static readonly Handler Undo = new("undo", Access.Instructor, turn =>
        turn.Round.Before is { } before && LastChange(turn.Round) == turn.Argument(0)
            ? Restore(turn, before)
            : History.Of(turn).After($"That is no longer the last change, so I undid nothing."));

    public static readonly Handler Retract = new("retract", Access.Instructor, TakeBack);

    public static Button[] Buttons(Round round) => round.Result is null ? [] :
    [
        .. If(round.Before is not null, Undo.Button("Undo the last change", round, LastChange(round)).Danger()),
        .. If(round.Before is not { Result: null }, Retract.Button("Take back the announcement", round, LastChange(round))),
    ];

    private static string LastChange(Round round) => Token.OfData(round.History.TakeLast(1));

    private static ChatReply TakeBack(Turn turn)
    {
        var round = turn.Round;
        if (round.Result is null || LastChange(round) != turn.Argument(0))
        {
            return History.Of(turn).After($"Things have changed since.");
        }

        var retracted = round.WithResult(null).Logged(turn, "Took back the announcement") with { Offers = [] };
        return turn.Argument(1) == Route.Sure
            ? Turn.Save(retracted, saved => Status.Of(saved).After($"{RichText.Bold("The announcement is taken back.")}"))
            : AskToRetract(round);
    }

    private static Screen AskToRetract(Round round) => Say(
        $"Take back the announcement of {RichText.Bold(round.Title)}? "
            + $"Everyone loses their topic until you solve again. Rankings stay.",
        Retract.Button("Take it back", round, LastChange(round), Route.Sure).Danger(),
        History.Show.Button("Keep it", round));

    private static ChatReply Restore(Turn turn, Checkpoint before)
    {
        var last = turn.Round.History[^1];
        var restored = before.Restore(turn.Round).Logged(turn, $"Undid \"{last.What}\"", last.Who).TellAffected(turn);
        return Turn.Save(restored with { Before = null }, saved =>
            Status.Of(saved).After($"{RichText.Bold("Undone:")} {last.What}."));
    }
}
