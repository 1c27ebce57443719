using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>The dates that groups would get. A talk that was given keeps its own, and no other gets one in the past.</summary>
public static class ScheduleQueries
{
    /// <summary>Dates for an allocation's groups, of which those that have one keep it. Null with no schedule.</summary>
    public static ScheduleOutcome? ScheduleFor(this Round round, Allocation allocation, Instant now)
    {
        if (round.Plan is null)
        {
            return null;
        }

        return Lay(round, allocation, round.Result?.Dates ?? new Dictionary<GroupKey, LocalDate>(), now);
    }

    /// <summary>Dates for the standing places under another plan.</summary>
    /// <param name="isAfresh">Talks still to come close up in the menu's order, instead of keeping their dates.</param>
    internal static ScheduleOutcome ScheduleUnder(this Round round, SchedulePlan plan, bool isAfresh, Instant now)
    {
        var places = round.StandingPlaces();
        var planned = round with { Plan = plan };
        if (isAfresh || round is not { Plan: { } formerPlan, Result.Dates: { } dates })
        {
            return Lay(planned, places, round.GivenDates(), now);
        }

        var movable = dates.Where(date => places.HasGroup(date.Key) && !round.IsGiven(date.Key)).ToDictionary();
        var kept = ScheduleReviser.Revise(
            new(formerPlan, movable), PlanAhead(planned, now), round.Menu, EarliestNewDate(planned, now));
        return Lay(planned, places, round.GivenDates().Concat(kept).ToDictionary(), now);
    }

    internal static Dictionary<GroupKey, LocalDate> GivenDates(this Round round) =>
        round.GivenGroups().ToDictionary(group => group, group => round.DateOf(group)!.Value);

    /// <summary>What a result holds of a schedule that was laid. With no schedule, that is the past alone.</summary>
    internal static IReadOnlyDictionary<GroupKey, LocalDate>? DatesOf(this Round round, ScheduleOutcome? schedule)
    {
        if (schedule is ScheduleLaid laid)
        {
            return laid.Schedule.Dates;
        }

        return round.GivenDates() is { Count: > 0 } given ? given : null;
    }

    private static ScheduleOutcome Lay(
        Round round, Allocation allocation, IReadOnlyDictionary<GroupKey, LocalDate> keep, Instant now)
    {
        GroupKey[] running = [.. allocation.Groups.Union(round.GivenGroups())];
        return ScheduleBuilder.Lay(PlanAhead(round, now), round.Menu, running, keep, EarliestNewDate(round, now));
    }

    /// <summary>The round's plan without the fixed dates that have gone by.</summary>
    private static SchedulePlan PlanAhead(Round round, Instant now)
    {
        var firstDay = round.FirstDayAhead(now);
        var ahead = round.Plan!.FixedDates.Where(date => date.Value >= firstDay && !round.GivenGroupsOn(date.Key).Any());
        return round.Plan with { FixedDates = ahead.ToDictionary() };
    }

    // Once a class has its dates, nobody is given one for this very day.
    private static LocalDate EarliestNewDate(Round round, Instant now) =>
        round.Result?.Dates is null ? round.FirstDayAhead(now) : round.DateAt(now).PlusDays(1);
}
