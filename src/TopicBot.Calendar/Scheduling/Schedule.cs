using NodaTime;

namespace TopicBot.Calendar.Scheduling;

/// <summary>A plan with a date for every topic that runs, by topic code.</summary>
public sealed record Schedule(SchedulePlan Plan, IReadOnlyDictionary<string, LocalDate> Dates);
