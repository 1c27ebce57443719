using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>Gives each group that runs a date.</summary>
public static class ScheduleBuilder
{
    /// <summary>Fixed dates stand first, then kept ones. The other groups fill the free slots in order, theme by theme.</summary>
    /// <param name="running">The groups that have a student.</param>
    /// <param name="keep">Dates that were given earlier. A group that no longer runs frees its slot.</param>
    /// <param name="notBefore">Free slots before this day stay empty, so that a late joiner gets no date in the past.</param>
    public static ScheduleOutcome Lay(
        SchedulePlan plan,
        Menu menu,
        IReadOnlyCollection<GroupKey> running,
        IReadOnlyDictionary<GroupKey, LocalDate>? keep = null,
        LocalDate? notBefore = null)
    {
        var dates = SettledDates(plan, running, keep);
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

    /// <summary>The dates that the plan fixes for some groups.</summary>
    internal static IEnumerable<KeyValuePair<GroupKey, LocalDate>> FixedDatesOf(
        SchedulePlan plan, IEnumerable<GroupKey> groups) =>
        groups.Where(group => plan.FixedDates.ContainsKey(group.Topic))
            .Select(group => KeyValuePair.Create(group, plan.FixedDates[group.Topic]));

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
        SchedulePlan plan, IReadOnlyCollection<GroupKey> running, IReadOnlyDictionary<GroupKey, LocalDate>? keep)
    {
        var kept = (keep?.AsEnumerable() ?? []).IntersectBy(running, date => date.Key);
        return FixedDatesOf(plan, running).Concat(kept).DistinctBy(date => date.Key).ToDictionary();
    }
}
