namespace TopicBot.Chat;

/// <summary>Tells the instructor as soon as a growing class no longer fits the rules: once, until the rules change.</summary>
internal static class ClashWatch
{
    public static string RulesOf(Round round) => Token.OfAll(round.Menu, round.Settings.Policy, round.Rules);

    public static async Task CheckAsync(Errand errand)
    {
        var round = errand.Round;
        if (round.Phase != Phase.Open || RulesOf(round) is var rules && rules == round.Ledger.ClashTold)
        {
            return;
        }

        // What can be met does not depend on anyone's ranking, so most picks need no new check.
        var students = round.People.Values.Where(person => round.TakesPart(person) && !round.LeavesOut(person)).ToList();
        var vetoes = students.Select(person => person.Vetoes).Where(codes => codes.Count > 0);
        var version = Token.OfAll(rules, round.HasRoster, students.Count, vetoes);
        var (check, _) = errand.Desk.Workshop.Start($"clash/{round.Id}", version, job =>
            Outlook.Of(round, job.Cancellation).Clash?.Summary);
        if (await check.WaitAsync(errand.Stopping) is { } summary)
        {
            await errand.UpdateAsync(current => current.Phase != Phase.Open
                ? current
                : (current with { Ledger = current.Ledger with { ClashTold = rules } }).TellInstructors(new RulesClash(summary)));
        }
    }
}

internal sealed record RulesClash(string Summary) : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) =>
        round.Result is null && round.Ledger.ClashTold == ClashWatch.RulesOf(round);

    public override Screen Write(Round round, string reader) => Say(
        $"With the class as it is now, the rules of {RichText.Bold(round.Title)} cannot all be met. {RichText.Sentence(Summary)}",
        Status.Show.Button("See how to fix it", round).Primary());
}
