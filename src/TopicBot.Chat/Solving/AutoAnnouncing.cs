namespace TopicBot.Chat;

/// <summary>Solves and announces at the deadline, or tells the instructor why it cannot.</summary>
internal static class AutoAnnouncing
{
    public static async Task RunIfDueAsync(Errand errand)
    {
        var round = errand.Round;
        if (!IsDue(round))
        {
            return;
        }

        var version = Solution.VersionOf(round);
        var solution = round.Course().Students.Count == 0
            ? null
            : await Solution.Start(errand.Desk.Workshop, round).Result.WaitAsync(errand.Stopping);

        // A change in the meantime brings the courier back for another try.
        await errand.UpdateAsync(current =>
            IsDue(current) && Solution.VersionOf(current) == version ? Conclude(current, solution, errand.Now) : current);
    }

    private static bool IsDue(Round round) => round is { Phase: Phase.Closed, Ledger.IsAutoDue: true };

    private static Round Conclude(Round round, Solution? solution, Instant now)
    {
        var announced = solution?.Outcome switch
        {
            null => Readings.Refuse<Round>("Nobody has ranked."),
            Clash clash => Readings.Refuse<Round>(clash.Summary),
            OutOfTime => Readings.Refuse<Round>("I found no assignment in the time allowed."),
            _ => Solving.Announced(round, solution, by: null, now),
        };
        return announced is ParseFailure<Round> failure
            ? (round with { Ledger = round.Ledger with { IsAutoDue = false } }).TellInstructors(new AutoFailed(failure.Errors[0]))
            : ((ParseSuccess<Round>)announced).Value;
    }
}

internal sealed record AutoFailed(string Reason) : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) => round.Phase == Phase.Closed;

    public override Screen Write(Round round, string reader) => Say(
        $"Ranking for {RichText.Bold(round.Title)} has closed, but I could not announce a result. {RichText.Sentence(Reason)}",
        Solving.Solve.Button("See what to do", round).Primary());
}
