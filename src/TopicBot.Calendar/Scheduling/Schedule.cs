using NodaTime;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>A plan with a date for every group that runs.</summary>
public sealed record Schedule(SchedulePlan Plan, IReadOnlyDictionary<GroupKey, LocalDate> Dates);
