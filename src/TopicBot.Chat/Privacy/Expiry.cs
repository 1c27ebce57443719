namespace TopicBot.Chat;

/// <summary>
/// Erases a round that is long over, or a draft long forgotten, after a warning. Its posts stay in the channel.
/// </summary>
internal static class Expiry
{
    private static readonly Duration Notice = Duration.FromDays(14);

    public static readonly Handler Postpone = new("keep", Access.Instructor, turn => Turn.Save(
        turn.Round with { Ledger = turn.Round.Ledger with { Touched = turn.Now, ExpiryWarned = null } },
        saved => Status.Of(saved).After($"I will keep it, and ask you again before it is erased.")));

    public static IEnumerable<Instant> Moments(Round round, Duration? keep) =>
        new[] { WarningDue(round, keep), ErasureDue(round, keep) }.OfType<Instant>();

    public static bool IsOver(Round round, Instant now, Duration? keep) => ErasureDue(round, keep) <= now;

    public static Round WarnIfDue(Round round, Instant now, Duration? keep)
    {
        if (WarningDue(round, keep) is not { } due || due > now)
        {
            return round;
        }

        var warned = round with { Ledger = round.Ledger with { ExpiryWarned = now } };
        return ErasureDue(warned, keep) is { } erasure ? warned.TellInstructors(new ExpiryWarning(erasure)) : warned;
    }

    public static bool IsWarned(Round round) => round.Ledger.ExpiryWarned > round.Ledger.Touched;

    /// <summary>
    /// Null until the warning has gone out, and never sooner after it than it promised, however long the bot was down.
    /// </summary>
    public static Instant? ErasureDue(Round round, Duration? keep) =>
        IsWarned(round) && End(round, keep) is { } end ? Instant.Max(end, round.Ledger.ExpiryWarned!.Value + Lead(keep)) : null;

    private static Instant? WarningDue(Round round, Duration? keep) => IsWarned(round) ? null : End(round, keep) - Lead(keep);

    private static Duration Lead(Duration? keep) => Duration.Min(Notice, keep / 2 ?? Notice);

    private static Instant? End(Round round, Duration? keep)
    {
        var presentations = (round.Result?.Dates?.Values ?? []).Select(date => Presenters.Start(round, date));
        return round.Phase is Phase.Open or Phase.Deleted ? null : presentations.Append(round.Ledger.Touched).Max() + keep;
    }
}

internal sealed record ExpiryWarning(Instant Erasure) : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) => Expiry.IsWarned(round);

    public override Screen Write(Round round, string reader) => Say(
        $"I will erase {RichText.Bold(round.Title)} and its rankings on {round.When(Erasure)}, "
            + $"since nothing has happened in it for a long time.",
        Exporting.Export.Button("Export it", round).Primary(), Expiry.Postpone.Button("Keep it longer", round));
}
