using System.Globalization;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>
/// What every change goes through. It holds the change to the round's guarantees, and derives its entry in the history, its
/// undo step, and who is told.
/// </summary>
public static class RoundJournal
{
    /// <param name="by">Null when the bot acts by itself.</param>
    /// <returns>The round to store.</returns>
    public static Round Record(Round before, RoundChange change, UserAccount? by, Instant now)
    {
        var logged = change.Events.OfType<HistoryEvent>().SingleOrDefault();
        var mayAffectOthers = logged is not null || change.Events.OfType<TeamChanged>().Any();
        var round = RearmClashNotice(before, mayAffectOthers ? ReservedSeats.Apply(change.Round) : change.Round);
        if (logged is not TalkPostponed && PastGuard.Check(before, round, now) is { } refusal)
        {
            throw new InvalidOperationException($"A change to round {round.Id} should have been refused: {refusal}");
        }

        if (logged is not null)
        {
            round = PickProtection.Apply(before, WithDatesUpToDate(round, now), isUndo: logged is ChangeUndone);
            round = AddToHistory(round, logged, by, now);
            round = round with { UndoSteps = UndoStepsAfter(logged, before, round) };
        }

        var messages = change.Events.SelectMany(new EventNoticePlanner(round, by, now).MessagesFor);
        if (mayAffectOthers || ChangesTerms(before, round))
        {
            messages = messages.Concat(new StudentNoticePlanner(before, round, by, now).Messages());
        }

        return messages.Aggregate(round, Enqueue);
    }

    /// <summary>
    /// All else that can affect a student enters the history or changes a team. This spares each pick a pass over the class.
    /// </summary>
    private static bool ChangesTerms(Round before, Round after) =>
        before.Phase != after.Phase || before.Deadline != after.Deadline || before.Settings != after.Settings;

    /// <summary>
    /// The result's dates follow the menu's. And a place stands again when its student or its topic comes back, but its date may
    /// have gone meanwhile.
    /// </summary>
    private static Round WithDatesUpToDate(Round round, Instant now)
    {
        bool IsOutdated(GroupKey group)
        {
            if (round.Menu.Find(group.Topic)!.Date is { } onMenu)
            {
                return round.DateOf(group)?.ToDateOnly() != onMenu;
            }

            return !round.IsGiven(group) && (round.DateOf(group) is null) != (round.Plan is null);
        }

        var standing = round.StandingPlaces();
        if (!standing.Groups.Any(IsOutdated))
        {
            return round;
        }

        var schedule = round.ScheduleFor(standing, now);
        return schedule is TooFewClasses ? round : round.WithDates(round.DatesOf(schedule));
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
        var number = round.LastChange + 1;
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
