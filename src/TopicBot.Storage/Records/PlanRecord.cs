using TopicBot.Calendar.Scheduling;

namespace TopicBot.Storage.Records;

internal sealed record PlanRecord(
    LocalDate FirstClass,
    IReadOnlyList<string> Weekdays,
    LocalDate? LastClass,
    LocalTime? Time,
    int Minutes,
    int PerClass,
    IReadOnlyList<LocalDate> Holidays,
    IReadOnlyDictionary<string, LocalDate> FixedDates)
{
    public static PlanRecord From(SchedulePlan plan) => new(
        plan.FirstClass,
        [.. plan.Weekdays.Select(StoredNames.Weekdays.NameOf)],
        plan.LastClass,
        plan.Time,
        plan.Minutes,
        plan.PerClass,
        plan.Holidays,
        plan.FixedDates);

    public SchedulePlan ToPlan() => new(FirstClass, [.. Weekdays.Select(StoredNames.Weekdays.ValueOf)])
    {
        LastClass = LastClass,
        Time = Time,
        Minutes = Minutes,
        PerClass = PerClass,
        Holidays = Holidays,
        FixedDates = FixedDates,
    };
}
