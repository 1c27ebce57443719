using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>Fits the dates that groups have to a changed plan, and moves only those that it must.</summary>
public sealed class ScheduleReviser
{
    private readonly SchedulePlan plan;
    private readonly LocalDate notBefore;
    private readonly Dictionary<GroupKey, LocalDate> kept;
    private readonly Dictionary<LocalDate, int> takenByDay;

    private ScheduleReviser(SchedulePlan plan, Dictionary<GroupKey, LocalDate> settled, LocalDate notBefore)
    {
        this.plan = plan;
        this.notBefore = notBefore;
        kept = settled;
        takenByDay = settled.Values.CountBy(day => day).ToDictionary();
    }

    /// <summary>
    /// The dates to keep when the schedule is laid. A group whose class is gone takes a free one in the same week or the next
    /// after it that suits its students, so that nobody has less time than they counted on. One that finds none is left out.
    /// </summary>
    /// <param name="former">With the groups that run and can still move.</param>
    public static IReadOnlyDictionary<GroupKey, LocalDate> Revise(
        Schedule former, SchedulePlan plan, Menu menu, LocalDate notBefore, StudentAvailability? students = null)
    {
        var settled = ScheduleBuilder.FixedDatesOf(plan, menu, former.Dates.Keys).ToDictionary();
        var reviser = new ScheduleReviser(plan, settled, notBefore);
        var inOrder = ScheduleBuilder.InOrder(menu, former.Dates.Keys.Except(settled.Keys)).OrderBy(group => former.Dates[group]);

        var displaced = reviser.KeepWhatFits([.. inOrder], former);
        reviser.Move(displaced, former, students);
        return reviser.kept;
    }

    private List<GroupKey> KeepWhatFits(List<GroupKey> groups, Schedule former)
    {
        var formerByDay = former.Dates.Values.CountBy(day => day).ToDictionary();
        List<GroupKey> displaced = [];
        foreach (var group in groups)
        {
            var day = former.Dates[group];

            // A class that was overfull before is no reason to move anyone now.
            var room = plan.PerClass < former.Plan?.PerClass ? plan.PerClass : Math.Max(plan.PerClass, formerByDay[day]);
            if (plan.MeetsOn(day) && takenByDay.GetValueOrDefault(day) < room)
            {
                Give(group, day);
            }
            else
            {
                displaced.Add(group);
            }
        }

        return displaced;
    }

    /// <param name="groups">In the order of their former dates.</param>
    private void Move(List<GroupKey> groups, Schedule former, StudentAvailability? students)
    {
        Queue<LocalDate> classes = new(plan.Classes().Where(day => day >= notBefore));
        foreach (var group in groups)
        {
            var monday = former.Dates[group].With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));
            while (classes.TryPeek(out var day) && (day < monday || takenByDay.GetValueOrDefault(day) >= plan.PerClass))
            {
                classes.Dequeue();
            }

            bool Suits(LocalDate day) =>
                takenByDay.GetValueOrDefault(day) < plan.PerClass && students?.ConflictsOf(group, day, kept).Any() != true;

            if (classes.TryPeek(out var free))
            {
                Give(group, classes.FirstOrDefault(Suits, free));
            }
        }
    }

    private void Give(GroupKey group, LocalDate day)
    {
        kept[group] = day;
        takenByDay[day] = takenByDay.GetValueOrDefault(day) + 1;
    }
}
