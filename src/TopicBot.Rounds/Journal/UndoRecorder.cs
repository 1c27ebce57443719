using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>Compares a round before and after a change, and keeps what would be needed to undo it.</summary>
internal static class UndoRecorder
{
    /// <param name="after">With the change as the last entry of its history.</param>
    public static UndoStep StepBetween(Round before, Round after)
    {
        var number = after.UndoSteps is [.., var top] ? top.Number + 1 : 1;
        return new(number, after.History[^1].Number)
        {
            Menu = before.Menu == after.Menu ? null : before.MenuState,
            Policy = IfChanged(before.Settings.Policy, after.Settings.Policy)?.Value,
            Rules = IfChanged(before.Rules, after.Rules)?.Value,
            HasRoster = before.HasRoster == after.HasRoster ? null : before.HasRoster,
            Plan = IfChanged(before.Plan, after.Plan),
            Result = Between(before.Result, after.Result),
            People = [.. after.People.ChangesSince(before.People).Select(each => Between(each.Before, each.After))],
        };
    }

    private static FormerValue<T>? IfChanged<T>(T? before, T? after)
        where T : class => Equals(before, after) ? null : new(before);

    private static ParticipantUndo Between(Participant? before, Participant? after)
    {
        var lifted = (before?.Vetoes ?? []).Except(after?.Vetoes ?? []);
        return new((before ?? after)!.Id, before, [.. lifted])
        {
            TeamAfter = after?.Team,
            LiftedDays = [.. (before?.Away ?? []).Except(after?.Away ?? [])],
        };
    }

    private static ResultUndo? Between(AnnouncedResult? before, AnnouncedResult? after)
    {
        if (after is null || before == after)
        {
            return null;
        }

        if (before is null)
        {
            return new(WasAnnounced: false);
        }

        return new(WasAnnounced: true)
        {
            Removed = [.. before.Allocation.Except(after.Allocation)],
            Added = [.. after.Allocation.Except(before.Allocation)],
            Proof = IfChanged(before.Proof, after.Proof),
            HadSwaps = before.HasSwaps,
            Dates = before.Dates is null ? null : FormerDates(before.Dates, after.Dates),
        };
    }

    private static Dictionary<GroupKey, LocalDate?> FormerDates(
        IReadOnlyDictionary<GroupKey, LocalDate> before, IReadOnlyDictionary<GroupKey, LocalDate>? after)
    {
        var former = before.Except(after ?? new Dictionary<GroupKey, LocalDate>())
            .ToDictionary(date => date.Key, LocalDate? (date) => date.Value);
        foreach (var group in (after?.Keys ?? []).Except(before.Keys))
        {
            former[group] = null;
        }

        return former;
    }
}
