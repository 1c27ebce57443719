namespace TopicBot.Chat;

/// <summary>Erases a student from every round of a server or workspace.</summary>
internal static class Forgetting
{
    public static readonly Command Forget = new("forget", Access.Anyone, "Erase everything stored about you", RunAsync)
    {
        NeedsRound = false,
    };

    private static async Task<ChatReply> RunAsync(Turn turn)
    {
        if (turn.Argument(0) != Route.Sure)
        {
            return new Screen(
                new Paragraph($"Erase your name, rankings and topics from every round here? That cannot be undone."),
                new Paragraph($"You give up any topic that you have, and leave any roster that you are on."))
            {
                Buttons = [Forget.Button("Erase my data", null, Route.Sure).Danger(), Help.Show.Button("Keep it", null)],
            };
        }

        var erased = 0;
        foreach (var card in turn.Desk.Rounds.CardsNear(turn.Place).ToList())
        {
            await turn.Desk.Rounds.UpdateAsync(card.Id, round =>
            {
                erased += round.People.ContainsKey(turn.Caller.Member.Id) ? 1 : 0;
                return Without(round, turn.Caller.Member.Id);
            });
        }

        turn.Desk.Forms.Discard(turn.Caller);
        return new Screen(
            new Paragraph(erased == 0
                ? (RichText)$"No round here has anything stored about you as a student."
                : $"Your data is erased from {Count(erased, "round")}."),
            new SmallPrint($"Backups expire by themselves. "
                + $"Files that your instructor exported, and reminders that named you, are beyond my reach."));
    }

    private static Round Without(Round round, string id)
    {
        // A file that awaits confirmation may name them in ways that cannot be told.
        var isKnown = round.People.ContainsKey(id);
        var isProposed = (round.ProposedImport?.Rows ?? [])
            .Any(row => row.Account?.Id == id || row.Candidates.Any(member => member.Id == id));
        if (!isKnown && !isProposed)
        {
            return round;
        }

        // Notices that quote a clash may name them too, and are sent afresh if it lasts.
        var quoting = round.Letters.Where(letter => letter.Value.Notice is RulesClash or AutoFailed).Select(letter => letter.Key);
        var erased = Identities.Erase(round, id) with { ProposedImport = null };
        erased = erased with { Letters = erased.Letters.RemoveRange(quoting), Ledger = erased.Ledger with { ClashTold = null } };
        return Repairs.IsNeeded(erased) ? erased.TellInstructors(new RepairNeeded()) : erased;
    }
}
