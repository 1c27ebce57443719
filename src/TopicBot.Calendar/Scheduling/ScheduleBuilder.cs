using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Calendar.Scheduling;

/// <summary>Gives each topic that runs a date.</summary>
public static class ScheduleBuilder
{
    /// <summary>Fixed dates stand first, then kept ones. The other topics fill the free slots in order, theme by theme.</summary>
    /// <param name="runningTopics">Codes of the topics that have a student.</param>
    /// <param name="keep">Dates that were given earlier, by topic code. A topic that no longer runs frees its slot.</param>
    /// <param name="notBefore">Free slots before this day stay empty, so that a late joiner gets no date in the past.</param>
    public static ScheduleOutcome Lay(
        SchedulePlan plan,
        Menu menu,
        IReadOnlyCollection<string> runningTopics,
        IReadOnlyDictionary<string, LocalDate>? keep = null,
        LocalDate? notBefore = null)
    {
        var running = runningTopics.ToHashSet();
        var dates = SettledDates(plan, running, keep);
        string[] waiting = [.. ByTheme(menu).Select(topic => topic.Code).Where(running.Contains).Except(dates.Keys)];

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

        foreach (var (code, day) in waiting.Zip(slots))
        {
            dates.Add(code, day);
        }

        return new ScheduleLaid(new Schedule(plan, dates));
    }

    /// <summary>The menu's order, with each theme gathered where its first topic stands.</summary>
    public static IEnumerable<Topic> ByTheme(Menu menu) => menu.Topics.GroupBy(GroupKey).SelectMany(theme => theme);

    // A topic without a theme is a group of its own.
    private static (string? Theme, string? Code) GroupKey(Topic topic)
    {
        if (topic.Theme is null)
        {
            return (null, topic.Code);
        }

        return (topic.Theme, null);
    }

    private static Dictionary<string, LocalDate> SettledDates(
        SchedulePlan plan,
        HashSet<string> running,
        IReadOnlyDictionary<string, LocalDate>? keep)
    {
        return plan.FixedDates.Concat(keep?.AsEnumerable() ?? [])
            .Where(date => running.Contains(date.Key))
            .DistinctBy(date => date.Key)
            .ToDictionary();
    }
}
