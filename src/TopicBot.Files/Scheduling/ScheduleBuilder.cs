using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Dates;

namespace TopicBot.Files.Scheduling;

/// <summary>Gives each topic that runs a date.</summary>
public static class ScheduleBuilder
{
    /// <summary>Fixed dates stand first, then kept ones. The other topics fill the free slots in order, theme by theme.</summary>
    /// <param name="runningTopics">Codes of the topics that have a student.</param>
    /// <param name="keep">Dates that were given earlier, by topic code. A topic that no longer runs frees its slot.</param>
    /// <param name="notBefore">Free slots before this day stay empty, so that a late joiner gets no date in the past.</param>
    public static ParseOutcome<Schedule> Lay(
        SchedulePlan plan,
        Menu menu,
        IReadOnlyCollection<string> runningTopics,
        IReadOnlyDictionary<string, LocalDate>? keep = null,
        LocalDate? notBefore = null)
    {
        var running = runningTopics.ToHashSet();
        var dates = plan.FixedDates.Concat(keep?.AsEnumerable() ?? [])
            .Where(date => running.Contains(date.Key))
            .DistinctBy(date => date.Key)
            .ToDictionary();
        string[] waiting = [.. ByTheme(menu).Select(topic => topic.Code).Where(running.Contains).Except(dates.Keys)];

        var room = new Room(dates.Values.CountBy(day => day).ToDictionary(), notBefore);
        LocalDate[] slots = [.. room.Slots(plan).Take(waiting.Length)];
        if (slots.Length < waiting.Length)
        {
            return new ParseFailure<Schedule>([TooFewClasses(plan, room, waiting.Length, slots.Length)]);
        }

        foreach (var (code, day) in waiting.Zip(slots))
        {
            dates.Add(code, day);
        }

        return new ParseSuccess<Schedule>(new(plan, dates), [.. Doubts(plan, dates)]);
    }

    /// <summary>The menu's order, with each theme gathered where its first topic stands.</summary>
    internal static IEnumerable<Topic> ByTheme(Menu menu) =>
        menu.Topics.GroupBy(topic => (topic.Theme, topic.Theme is null ? topic.Code : null)).SelectMany(theme => theme);

    private static string TooFewClasses(SchedulePlan plan, Room room, int needed, int free)
    {
        var perClass = Enumerable.Range(plan.PerClass + 1, needed + room.Taken.Values.DefaultIfEmpty().Max())
            .Take(room.Classes(plan).Any() ? int.MaxValue : 0)
            .Where(more => room.Classes(plan).Sum(day => room.Free(day, more)) >= needed);
        var lastClass = room.Slots(plan with { LastClass = null }).Skip(needed - 1);
        string[] cures =
        [
            .. perClass.Take(1).Select(more => $"allow {more} presentations a class"),
            .. lastClass.Take(1).Select(day => $"move the last class to {DateText.Write(day)}"),
        ];
        var until = plan.LastClass is { } last ? $"up to {DateText.Write(last)}" : $"in {Meetings.MaxYears} years";
        return $"Too few classes: {Wording.Count(needed, "topic needs", "topics need")} a date, and there is room for {free} "
            + $"in the {Wording.Count(room.Classes(plan).Count(), "class", "classes")} {until}. "
            + $"To fit them all, {Wording.List(cures.DefaultIfEmpty("add classes"), "or")}.";
    }

    private static IEnumerable<string> Doubts(SchedulePlan plan, Dictionary<string, LocalDate> dates)
    {
        foreach (var code in plan.FixedDates.Keys.Except(dates.Keys))
        {
            yield return $"{code} has a fixed date but no student, so it is not on the schedule.";
        }

        foreach (var day in dates.GroupBy(date => date.Value, date => date.Key).OrderBy(day => day.Key))
        {
            if (!plan.MeetsOn(day.Key))
            {
                yield return $"{DateText.Write(day.Key)}, the date of {Wording.List(day)}, is not one of the regular classes.";
            }
            else if (day.Count() > plan.PerClass)
            {
                yield return $"{DateText.Write(day.Key)} has {day.Count()} presentations, not the usual {plan.PerClass}.";
            }
        }

        if (plan.LastClass is null && dates.Count > 0 && dates.Values.Max() is var end && end > plan.FirstClass.PlusYears(1))
        {
            yield return $"The schedule runs until {DateText.Write(end)}. More presentations a class would shorten it.";
        }
    }

    /// <param name="Taken">How many topics already stand on each day.</param>
    private sealed record Room(Dictionary<LocalDate, int> Taken, LocalDate? NotBefore)
    {
        public IEnumerable<LocalDate> Classes(SchedulePlan plan) => plan.Classes().SkipWhile(day => day < NotBefore);

        public int Free(LocalDate day, int perClass) => Math.Max(0, perClass - Taken.GetValueOrDefault(day));

        public IEnumerable<LocalDate> Slots(SchedulePlan plan) =>
            Classes(plan).SelectMany(day => Enumerable.Repeat(day, Free(day, plan.PerClass)));
    }
}
