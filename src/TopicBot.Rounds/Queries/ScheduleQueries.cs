using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>The dates that groups would get. A talk that was given keeps its own, and no other gets one in the past.</summary>
public static class ScheduleQueries
{
    /// <summary>A schedule or the menu gives talks their dates.</summary>
    public static bool HasDates(this Round round) => round.Plan is not null || round.Menu.HasDates();

    /// <summary>Also for a group that does not run yet, if its topic states a day.</summary>
    public static DateOnly? ExpectedDayOf(this Round round, GroupKey group) =>
        round.DateOf(group)?.ToDateOnly() ?? round.Menu.Find(group.Topic)?.Date;

    /// <summary>Dates for an allocation's groups, of which those that have one keep it. Null in a round without dates.</summary>
    public static ScheduleOutcome? ScheduleFor(this Round round, Allocation allocation, Instant now)
    {
        if (!round.HasDates())
        {
            return null;
        }

        var keep = round.Plan is null ? null : round.Result?.Dates;
        return Lay(round, allocation, keep ?? round.GivenDates(), now);
    }

    /// <summary>The talks still to come that are too close to another of a student's, or on their day away.</summary>
    public static IEnumerable<DateConflict> DateConflicts(
        this Round round, Allocation allocation, IReadOnlyDictionary<GroupKey, LocalDate> dates) =>
        round.AvailabilityIn(allocation).ConflictsIn(dates).Where(conflict => !round.IsGiven(conflict.Group));

    /// <summary>
    /// A course whose topics have the dates that the schedule gave them, so that repairs and swaps keep to the gap and to days
    /// away. A talk for which the schedule itself could not is left undated, and so is a topic with a date for each group.
    /// </summary>
    public static Course WithScheduledDates(this Round round, Course course)
    {
        var datesMatter = course.HasSeveralPlaces() || course.Students.Any(student => student.Away.Count > 0);
        if (!datesMatter || round is not { Plan: not null, Result.Dates: { } dates })
        {
            return course;
        }

        var unmet = round.DateConflicts(round.StandingPlaces(), dates).Select(conflict => conflict.Group).ToHashSet();
        Topic Dated(Topic topic)
        {
            var group = new GroupKey(topic.Code);
            var hasOneDate = topic.Date is null && round.Menu.Find(topic.Code)!.MaxGroups == 1 && !unmet.Contains(group);
            return hasOneDate ? topic with { Date = round.DateOf(group)?.ToDateOnly() } : topic;
        }

        return course with { Menu = course.Menu.WithTopics(Dated) };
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
            new(formerPlan, movable),
            PlanAhead(planned, now)!,
            round.Menu,
            EarliestNewDate(planned, now),
            round.AvailabilityIn(places));
        return Lay(planned, places, round.GivenDates().Concat(kept).ToDictionary(), now);
    }

    internal static Dictionary<GroupKey, LocalDate> GivenDates(this Round round) =>
        round.GivenGroups().ToDictionary(group => group, group => round.DateOf(group)!.Value);

    /// <summary>What a result holds of a schedule that was laid. With no dates, that is the past alone.</summary>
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
        var students = round.AvailabilityIn(allocation);
        return ScheduleBuilder.Lay(PlanAhead(round, now), round.Menu, running, keep, EarliestNewDate(round, now), students);
    }

    private static StudentAvailability AvailabilityIn(this Round round, Allocation allocation) =>
        new(allocation, round.Settings.Policy, round.People.Select(person => (person.Id.Value, person.Away)));

    /// <summary>The round's plan without the fixed dates that have gone by.</summary>
    private static SchedulePlan? PlanAhead(Round round, Instant now)
    {
        if (round.Plan is null)
        {
            return null;
        }

        var firstDay = round.FirstDayAhead(now);
        var ahead = round.Plan.FixedDates.Where(date => date.Value >= firstDay && !round.GivenGroupsOn(date.Key).Any());
        return round.Plan with { FixedDates = ahead.ToDictionary() };
    }

    // Once a class has its dates, nobody is given one for this very day.
    private static LocalDate EarliestNewDate(Round round, Instant now) =>
        round.Result?.Dates is null ? round.FirstDayAhead(now) : round.DateAt(now).PlusDays(1);
}
