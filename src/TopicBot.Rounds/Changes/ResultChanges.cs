using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Announces a result, repairs it and takes it back.</summary>
public static class ResultChanges
{
    /// <summary>Makes a solver's allocation the result. On an announced round, that is a repair.</summary>
    /// <param name="waiting">As in <see cref="Assignment.Waiting"/>.</param>
    public static ChangeOutcome Announce(
        Round round, Allocation allocation, SolveProof proof, Instant now, IReadOnlyList<string>? waiting = null)
    {
        if (RuleChecker.Check(round.ToRemainingRules(), round.WithoutGivenPlaces(allocation)) is [_, ..] violations)
        {
            return new BreaksRules(violations);
        }

        var schedule = round.ScheduleFor(allocation, now);
        if (schedule is TooFewClasses shortage)
        {
            return new NoRoomInSchedule(shortage);
        }

        var result = new AnnouncedResult(allocation) { Proof = proof, Dates = round.DatesOf(schedule) };
        var timers = round.Timers with { IsAutoAnnounceDue = false };
        var announced = WaitingChanges.WithList(round, waiting ?? []).WithResult(result) with { Timers = timers };
        if (round.Result is null)
        {
            return new RoundChange(ClockChanges.SkipPastPresenterReminders(announced, now), new ResultAnnounced());
        }

        var moved = round.ChangesTo(allocation).Select(change => new StudentId(change.Student)).Distinct();
        return new RoundChange(announced, new ResultRepaired { Students = [.. moved] });
    }

    public static RoundChange GiveUpAutoAnnounce(Round round) =>
        new(round with { Timers = round.Timers with { IsAutoAnnounceDue = false } }, new AutoAnnounceFailed());

    /// <summary>The instructors hear of a clash once, until the rules change.</summary>
    public static RoundChange ReportClash(Round round)
    {
        if (round.Phase != RoundPhase.Open || round.Timers.IsClashReported)
        {
            return new(round);
        }

        return new(round with { Timers = round.Timers with { IsClashReported = true } }, new ClashFound());
    }

    /// <param name="lastSeen">The id of the last history entry that the instructor saw.</param>
    public static ChangeOutcome Retract(Round round, string lastSeen, string freshSeed)
    {
        if (round.Result is null || round.History is not [.., var last] || last.Id != lastSeen)
        {
            return new HistoryMovedOn();
        }

        if (round.GivenGroups().FirstOrDefault() is { } given)
        {
            return new TalkWasGiven(given);
        }

        return new RoundChange(round.WithoutResult(freshSeed), new AnnouncementRetracted());
    }
}

public sealed record BreaksRules(IReadOnlyList<RuleViolation> Violations) : ChangeRefusal;

public sealed record NoRoomInSchedule(TooFewClasses Shortage) : ChangeRefusal;
