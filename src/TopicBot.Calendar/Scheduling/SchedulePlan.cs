using NodaTime;

namespace TopicBot.Calendar.Scheduling;

/// <summary>When the class meets, and how many presentations fit into a meeting.</summary>
public sealed record SchedulePlan(LocalDate FirstClass, IReadOnlyList<IsoDayOfWeek> Weekdays)
{
    public LocalDate? LastClass { get; init; }

    /// <summary>When a class starts, in the course's time zone. Null for whole-day entries.</summary>
    public LocalTime? Time { get; init; }

    public int Minutes { get; init; } = 90;

    public int PerClass { get; init; } = 1;

    public IReadOnlyList<LocalDate> Holidays { get; init; } = [];

    /// <summary>Dates that the instructor chose, by topic code. Each holds for all the topic's groups.</summary>
    public IReadOnlyDictionary<string, LocalDate> FixedDates { get; init; } = new Dictionary<string, LocalDate>();
}
