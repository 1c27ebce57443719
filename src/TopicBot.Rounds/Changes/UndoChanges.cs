using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Undoes changes, the latest first. What students have answered for themselves since is never lost by it.</summary>
public static class UndoChanges
{
    /// <summary>The change that an undo would take back, if there is one.</summary>
    public static HistoryEntry? Next(Round round) =>
        round.UndoSteps is [.., var step] ? round.History.Last(entry => entry.Number == step.Change) : null;

    /// <param name="lastSeen">The id of the last history entry that was shown, so that a double click undoes only one.</param>
    /// <param name="freshSeed">Taken if it is the announcement that is undone.</param>
    public static ChangeOutcome Undo(Round round, string lastSeen, string freshSeed, Instant now)
    {
        if (Next(round) is not { Event: var undone } || round.History[^1].Id != lastSeen)
        {
            return new HistoryMovedOn();
        }

        var step = round.UndoSteps[^1];
        var restored = RestoreMenu(round, step.Menu);
        restored = ProposalChanges.Reopen(restored, undone);
        restored = RestoreResult(restored, step.Result, freshSeed);
        restored = RestorePeople(restored, step).WithPolicy(step.Policy ?? round.Settings.Policy) with
        {
            Rules = step.Rules ?? restored.Rules,
            HasRoster = step.HasRoster ?? round.HasRoster,
            Plan = step.Plan is null ? round.Plan : step.Plan.Value,
            UndoSteps = [.. round.UndoSteps.SkipLast(1)],
        };
        if (PastGuard.Check(round, restored, now) is { } refusal)
        {
            return refusal;
        }

        return new RoundChange(restored, new ChangeUndone(undone with { Students = [] }) { Students = undone.Students });
    }

    private static Round RestoreMenu(Round round, MenuState? former)
    {
        if (former is null)
        {
            return round;
        }

        // Topics that the change added are withdrawn, since students may have ranked them. A code that it took from
        // a withdrawn topic goes back to that topic, without the rankings made since.
        var reused = former.Withdrawn.Where(old => round.Menu.Find(old.Code) is { } now && now.Title != old.Title);
        var restored = MenuChanges.WithMenu(MenuChanges.WithoutCodes(round, [.. reused.Select(old => old.Code)]), former.Menu);
        return restored with
        {
            Withdrawn = [.. former.Withdrawn.UnionBy(restored.Withdrawn, topic => topic.Code)],
            MenuWarnings = former.Warnings,
        };
    }

    private static Round RestoreResult(Round round, ResultUndo? former, string freshSeed)
    {
        if (former is null || round.Result is not { } result)
        {
            return round;
        }

        if (!former.WasAnnounced)
        {
            return round.WithoutResult(freshSeed);
        }

        return round.WithResult(new(result.Allocation.Replace(former.Added, former.Removed))
        {
            Proof = former.Proof is null ? result.Proof : former.Proof.Value,
            HasSwaps = former.HadSwaps,
            Dates = former.Dates is null ? null : RestoreDates(result.Dates, former.Dates),
        });
    }

    private static Dictionary<GroupKey, LocalDate> RestoreDates(
        IReadOnlyDictionary<GroupKey, LocalDate>? current, IReadOnlyDictionary<GroupKey, LocalDate?> former)
    {
        var dates = current?.ToDictionary() ?? [];
        foreach (var (group, date) in former)
        {
            if (date is null)
            {
                dates.Remove(group);
            }
            else
            {
                dates[group] = date.Value;
            }
        }

        return dates;
    }

    private static Round RestorePeople(Round round, UndoStep step)
    {
        var named = round.History.SelectMany(entry => entry.Event.Students).ToHashSet();
        var people = round.People;
        foreach (var former in step.People)
        {
            var restored = Restore(former, people.Find(former.Id), step.Change);
            var isStudentsOwn = restored is { AnsweredAfter: not null } or { WantsDirect: true } or { AskedToJoin: true }
                || round.ProposalsOf(former.Id).Any();
            var isNeeded = former.Before is not null || named.Contains(former.Id) || isStudentsOwn;
            if (restored is not null && isNeeded)
            {
                people = people.With([restored]);
            }
            else
            {
                people = people.Without(former.Id);
            }
        }

        return round with { People = people };
    }

    /// <param name="current">Null for a record that the change merged into another.</param>
    private static Participant? Restore(ParticipantUndo former, Participant? current, int change)
    {
        if (current is null)
        {
            return former.Before;
        }

        var before = former.Before ?? Blank(current);

        // What they have been offered, or have passed over, since then stays so.
        before = before with { Waiting = before.Waiting is null ? null : current.Waiting ?? before.Waiting };
        var hasAnsweredSince = current.AnsweredAfter >= change;
        if (!hasAnsweredSince)
        {
            return before with { WantsDirect = current.WantsDirect, DirectClosed = current.DirectClosed };
        }

        var team = current.Team == former.TeamAfter ? before.Team : current.Team;
        return current with
        {
            Team = team,
            IsListed = before.IsListed || team is not null,
            HasLeft = before.HasLeft,
            ExtendedUntil = before.ExtendedUntil,
            Tags = before.Tags,
            Priority = before.Priority,
            Waiting = before.Waiting,
            FileId = before.FileId,
            Address = before.Address,
            Vetoes = [.. current.Vetoes.Union(former.LiftedVetoes.Except(current.PickedCodes))],
            Away = [.. current.Away.Union(former.LiftedDays).Order()],
        };
    }

    // With no account, only the file's id lets a later import recognise the record instead of making a second.
    private static Participant Blank(Participant person) =>
        new(person.Id, person.Name) { AccountId = person.AccountId, FileId = person.HasAccount ? null : person.FileId };
}

/// <summary>Something else has changed since the history was shown.</summary>
public sealed record HistoryMovedOn : ChangeRefusal;
