using NodaTime;
using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>Gives each group that runs a date.</summary>
public static class ScheduleBuilder
{
    /// <summary>How much longer than it must a term may run, beyond the gap, to suit its students.</summary>
    private const int SpareWeeks = 4;

    /// <summary>
    /// The menu's dates stand first, then fixed ones, then kept ones. The other groups fill the free slots in order, theme by
    /// theme, as far as their students can.
    /// </summary>
    /// <param name="plan">Without one, the other groups get no date.</param>
    /// <param name="running">The groups that have a student.</param>
    /// <param name="keep">Dates that were given earlier. A group that no longer runs frees its slot.</param>
    /// <param name="notBefore">Free slots before this day stay empty, so that a late joiner gets no date in the past.</param>
    public static ScheduleOutcome Lay(
        SchedulePlan? plan,
        Menu menu,
        IReadOnlyCollection<GroupKey> running,
        IReadOnlyDictionary<GroupKey, LocalDate>? keep = null,
        LocalDate? notBefore = null,
        StudentAvailability? students = null)
    {
        var dates = SettledDates(plan, menu, running, keep);
        if (plan is null)
        {
            return new ScheduleLaid(new(plan, dates));
        }

        GroupKey[] waiting = [.. InOrder(menu, running).Except(dates.Keys)];

        var freeSlots = new FreeSlots(dates.Values, notBefore);
        LocalDate[] slots = [.. freeSlots.In(plan).Take(waiting.Length)];
        if (slots.Length < waiting.Length)
        {
            return new TooFewClasses(
                Needed: waiting.Length,
                Free: slots.Length,
                Classes: freeSlots.Classes(plan).Count(),
                plan.LastClass,
                freeSlots.EnoughPerClass(plan, waiting.Length),
                freeSlots.EnoughLastClass(plan, waiting.Length));
        }

        if (students is { IsUnrestricted: false } && waiting.Length > 0)
        {
            var latest = slots[^1].PlusWeeks(SpareWeeks).PlusDays(students.GapDays);
            slots = [.. TalkSpacer.Arrange(waiting, [.. freeSlots.In(plan).TakeWhile(day => day <= latest)], dates, students)];
        }

        foreach (var (group, day) in waiting.Zip(slots))
        {
            dates.Add(group, day);
        }

        return new ScheduleLaid(new Schedule(plan, dates));
    }

    /// <summary>The menu's order, with each theme gathered at its first topic, and a topic's groups by number.</summary>
    public static IEnumerable<GroupKey> InOrder(Menu menu, IEnumerable<GroupKey> groups)
    {
        var byTopic = groups.Distinct().OrderBy(group => group.Number).ToLookup(group => group.Topic);
        return menu.Topics.GroupBy(SectionOf).SelectMany(theme => theme).SelectMany(topic => byTopic[topic.Code]);
    }

    /// <summary>The dates that the menu, or else the plan, fixes for some groups.</summary>
    internal static IEnumerable<KeyValuePair<GroupKey, LocalDate>> FixedDatesOf(
        SchedulePlan? plan, Menu menu, IEnumerable<GroupKey> groups)
    {
        var byTopic = plan?.FixedDates.ToDictionary() ?? [];
        foreach (var topic in menu.Topics.Where(topic => topic.Date is not null))
        {
            byTopic[topic.Code] = topic.Date!.Value.ToLocalDate();
        }

        return groups.Where(group => byTopic.ContainsKey(group.Topic))
            .Select(group => KeyValuePair.Create(group, byTopic[group.Topic]));
    }

    // A topic without a theme is a section of its own.
    private static (string? Theme, string? Code) SectionOf(Topic topic)
    {
        if (topic.Theme is null)
        {
            return (null, topic.Code);
        }

        return (topic.Theme, null);
    }

    private static Dictionary<GroupKey, LocalDate> SettledDates(
        SchedulePlan? plan, Menu menu, IReadOnlyCollection<GroupKey> running, IReadOnlyDictionary<GroupKey, LocalDate>? keep)
    {
        var kept = (keep?.AsEnumerable() ?? []).IntersectBy(running, date => date.Key);
        return FixedDatesOf(plan, menu, running).Concat(kept).DistinctBy(date => date.Key).ToDictionary();
    }
}
