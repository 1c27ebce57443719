using System.Globalization;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>Derives from a change's events its entry in the history, its undo step, and who is told.</summary>
public static class RoundJournal
{
    /// <param name="by">Null when the bot acts by itself.</param>
    /// <returns>The round to store.</returns>
    public static Round Record(Round before, RoundChange change, UserAccount? by, Instant now)
    {
        var round = RearmClashNotice(before, change.Round);
        if (change.Events.OfType<HistoryEvent>().SingleOrDefault() is { } logged)
        {
            round = AddToHistory(round, logged, by, now);
            round = round with { UndoSteps = UndoStepsAfter(logged, before, round) };
        }

        var planner = new NoticePlanner(before, round, by, now);
        return change.Events.SelectMany(planner.MessagesFor).Aggregate(round, Enqueue);
    }

    private static Round RearmClashNotice(Round before, Round after)
    {
        var hasSameRules = before.Menu == after.Menu && before.Settings.Policy == after.Settings.Policy
            && ReferenceEquals(before.Rules, after.Rules);
        if (hasSameRules)
        {
            return after;
        }

        return after with { Timers = after.Timers with { IsClashReported = false } };
    }

    private static Round AddToHistory(Round round, HistoryEvent logged, UserAccount? by, Instant now)
    {
        var number = round.History is [.., var last] ? last.Number + 1 : 1;
        var entry = new HistoryEntry(number, number.ToString(CultureInfo.InvariantCulture), now, by, logged);
        return round with
        {
            History = [.. round.History.TakeLast(HistoryEntry.MostKept - 1), entry],
            Timers = round.Timers with { Touched = now },
        };
    }

    private static IReadOnlyList<UndoStep> UndoStepsAfter(HistoryEvent logged, Round before, Round after)
    {
        if (logged is AnnouncementRetracted)
        {
            // The steps below it describe a result that is gone.
            return [];
        }

        // A step goes with its entry, by which it is shown.
        var steps = after.UndoSteps.Where(step => step.Change >= after.History[0].Number);
        if (logged is ChangeUndone)
        {
            return [.. steps];
        }

        return [.. steps.TakeLast(UndoStep.MostKept - 1), UndoRecorder.StepBetween(before, after)];
    }

    private static Round Enqueue(Round round, OutboxMessage message)
    {
        var isWaiting = message.Notice is InstructorNotice && round.Outbox.Values.Any(other => other.Notice == message.Notice);
        var hasNoReaders = message is { Recipients.All.Count: 0, IsPublic: false };
        if (isWaiting || hasNoReaders)
        {
            return round;
        }

        return round with { Outbox = round.Outbox.Add(round.Outbox.Keys.LastOrDefault() + 1, message) };
    }
}
