using NodaTime;

namespace TopicBot.Calendar.Scheduling;

/// <summary>The days on which a plan's class meets.</summary>
public static class ClassDays
{
    /// <summary>No schedule runs longer, with or without a last class.</summary>
    public const int MaxYears = 10;

    /// <summary>The plan's weekdays from the first class to <paramref name="end"/>, holidays included.</summary>
    public static IEnumerable<LocalDate> WeekdaysUntil(this SchedulePlan plan, LocalDate end)
    {
        if (end < plan.FirstClass)
        {
            return [];
        }

        return new DateInterval(plan.FirstClass, end).Where(day => plan.Weekdays.Contains(day.DayOfWeek));
    }

    public static IEnumerable<LocalDate> Classes(this SchedulePlan plan) =>
        plan.WeekdaysUntil(plan.LastClass ?? plan.FirstClass.PlusYears(MaxYears)).Except(plan.Holidays);

    public static bool MeetsOn(this SchedulePlan plan, LocalDate day)
    {
        var isInTerm = day >= plan.FirstClass && (plan.LastClass is null || day <= plan.LastClass);
        return isInTerm && plan.Weekdays.Contains(day.DayOfWeek) && !plan.Holidays.Contains(day);
    }
}
