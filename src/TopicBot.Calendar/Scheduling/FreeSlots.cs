using NodaTime;

namespace TopicBot.Calendar.Scheduling;

/// <summary>The presentation slots that are left once some topics have their dates.</summary>
/// <param name="takenDates">A date for each topic that has one.</param>
/// <param name="notBefore">Classes before this day do not count.</param>
internal sealed class FreeSlots(IEnumerable<LocalDate> takenDates, LocalDate? notBefore)
{
    private readonly Dictionary<LocalDate, int> takenByDay = takenDates.CountBy(day => day).ToDictionary();

    public IEnumerable<LocalDate> Classes(SchedulePlan plan) => plan.Classes().SkipWhile(day => day < notBefore);

    /// <summary>Each class's date, once for each slot that it has free.</summary>
    public IEnumerable<LocalDate> In(SchedulePlan plan) =>
        Classes(plan).SelectMany(day => Enumerable.Repeat(day, CountOn(day, plan.PerClass)));

    /// <summary>The fewest presentations a class that free this many slots. Null when no class is left.</summary>
    public int? EnoughPerClass(SchedulePlan plan, int needed)
    {
        var classes = Classes(plan).ToList();
        if (classes.Count == 0)
        {
            return null;
        }

        var perClass = plan.PerClass + 1;
        while (classes.Sum(day => CountOn(day, perClass)) < needed)
        {
            perClass++;
        }

        return perClass;
    }

    /// <summary>The earliest last class that frees this many slots. Null when the longest schedule has too few.</summary>
    public LocalDate? EnoughLastClass(SchedulePlan plan, int needed)
    {
        var slots = In(plan with { LastClass = null }).Take(needed).ToList();
        return slots.Count == needed ? slots[^1] : null;
    }

    private int CountOn(LocalDate day, int perClass) => Math.Max(0, perClass - takenByDay.GetValueOrDefault(day));
}
