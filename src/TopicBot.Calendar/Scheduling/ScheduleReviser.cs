using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Calendar.Scheduling;

/// <summary>Fits the dates that topics have to a changed plan, and moves only those that it must.</summary>
public sealed class ScheduleReviser
{
    private readonly SchedulePlan plan;
    private readonly LocalDate notBefore;
    private readonly Dictionary<string, LocalDate> kept;
    private readonly Dictionary<LocalDate, int> takenByDay;

    private ScheduleReviser(SchedulePlan plan, Dictionary<string, LocalDate> settled, LocalDate notBefore)
    {
        this.plan = plan;
        this.notBefore = notBefore;
        kept = settled;
        takenByDay = settled.Values.CountBy(day => day).ToDictionary();
    }

    /// <summary>
    /// The dates to keep when the schedule is laid. A topic whose class is gone takes a free one in the same week or the next
    /// after it, so that nobody has less time than they counted on. One that finds none is left out.
    /// </summary>
    /// <param name="former">With the topics that run and can still move.</param>
    public static IReadOnlyDictionary<string,
    LocalDate> Revise(Schedule former, SchedulePlan plan, Menu menu, LocalDate notBefore)
    {
        var settled = plan.FixedDates.Where(date => former.Dates.ContainsKey(date.Key)).ToDictionary();
        var reviser = new ScheduleReviser(plan, settled, notBefore);
        var inOrder = ScheduleBuilder.ByTheme(menu)
            .Select(topic => topic.Code)
            .Where(code => former.Dates.ContainsKey(code) && !settled.ContainsKey(code))
            .OrderBy(code => former.Dates[code]);

        var displaced = reviser.KeepWhatFits([.. inOrder], former);
        reviser.Move(displaced, former);
        return reviser.kept;
    }

    private List<string> KeepWhatFits(List<string> codes, Schedule former)
    {
        var formerByDay = former.Dates.Values.CountBy(day => day).ToDictionary();
        List<string> displaced = [];
        foreach (var code in codes)
        {
            var day = former.Dates[code];

            // A class that was overfull before is no reason to move anyone now.
            var room = plan.PerClass < former.Plan.PerClass ? plan.PerClass : Math.Max(plan.PerClass, formerByDay[day]);
            if (plan.MeetsOn(day) && takenByDay.GetValueOrDefault(day) < room)
            {
                Give(code, day);
            }
            else
            {
                displaced.Add(code);
            }
        }

        return displaced;
    }

    /// <param name="codes">In the order of their former dates.</param>
    private void Move(List<string> codes, Schedule former)
    {
        Queue<LocalDate> classes = new(plan.Classes().Where(day => day >= notBefore));
        foreach (var code in codes)
        {
            var monday = former.Dates[code].With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));
            while (classes.TryPeek(out var day) && (day < monday || takenByDay.GetValueOrDefault(day) >= plan.PerClass))
            {
                classes.Dequeue();
            }

            if (classes.TryPeek(out var free))
            {
                Give(code, free);
            }
        }
    }

    private void Give(string code, LocalDate day)
    {
        kept[code] = day;
        takenByDay[day] = takenByDay.GetValueOrDefault(day) + 1;
    }
}
