using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>The semester's plan, and the dates that it gives.</summary>
public static class ScheduleChanges
{
    public static RoundChange Propose(Round round, PendingSchedule schedule) => new(round with { PendingSchedule = schedule });

    public static RoundChange Cancel(Round round) => new(round with { PendingSchedule = null });

    /// <param name="isAfresh">Talks still to come close up in the menu's order. Otherwise each keeps its date if it can.</param>
    public static ChangeOutcome Set(Round round, SchedulePlan plan, bool isAfresh, Instant now)
    {
        if (WhyNotFixed(round, plan, now) is { } refusal)
        {
            return refusal;
        }

        var schedule = round.Result is null ? null : round.ScheduleUnder(plan, isAfresh, now);
        if (schedule is TooFewClasses shortage)
        {
            return new NoRoomInSchedule(shortage);
        }

        return new RoundChange(WithSchedule(round, plan, round.DatesOf(schedule), now), new ScheduleSet());
    }

    /// <summary>The dates that the menu gives stay.</summary>
    public static RoundChange Remove(Round round, Instant now)
    {
        var schedule = (round with { Plan = null }).ScheduleFor(round.StandingPlaces(), now);
        return new(WithSchedule(round, plan: null, round.DatesOf(schedule), now), new ScheduleRemoved());
    }

    /// <summary>Corrects the record, for a talk whose class went by without it.</summary>
    /// <remarks>It loses any date that the menu gave it, and gets the next free one if there is a plan.</remarks>
    public static ChangeOutcome Postpone(Round round, GroupKey group, Instant now)
    {
        if (!round.IsGiven(group))
        {
            return new NothingPending();
        }

        var undated = round.WithDates(round.Result!.Dates!.Where(date => date.Key != group).ToDictionary()) with
        {
            Menu = round.Menu.WithTopics(topic => topic.Code == group.Topic ? topic with { Date = null } : topic),
        };
        var schedule = undated.ScheduleFor(undated.StandingPlaces(), now);
        if (schedule is TooFewClasses shortage)
        {
            return new NoRoomInSchedule(shortage);
        }

        return new RoundChange(undated.WithDates(undated.DatesOf(schedule)), new TalkPostponed(round.TitleOf(group.Topic)));
    }

    /// <summary>
    /// A fixed date that the plan had before may have gone by. A new one may not, nor move a talk that was given.
    /// </summary>
    private static ChangeRefusal? WhyNotFixed(Round round, SchedulePlan plan, Instant now)
    {
        var firstDay = (round with { Plan = plan }).FirstDayAhead(now);
        var added = plan.FixedDates.Except(round.Plan?.FixedDates ?? new Dictionary<string, LocalDate>());
        foreach (var (code, date) in added)
        {
            var given = round.GivenGroupsOn(code).ToList();
            if (given.Find(group => round.DateOf(group) != date) is { } wouldMove)
            {
                return new TalkWasGiven(wouldMove);
            }

            if (date < firstDay && given.Count == 0)
            {
                return new DateHasPassed(code, date);
            }
        }

        return null;
    }

    private static Round WithSchedule(
        Round round, SchedulePlan? plan, IReadOnlyDictionary<GroupKey, LocalDate>? dates, Instant now)
    {
        var planned = ClockChanges.SkipPastPresenterReminders(round, now) with { Plan = plan, PendingSchedule = null };
        return round.Result is null ? planned : planned.WithDates(dates);
    }
}
