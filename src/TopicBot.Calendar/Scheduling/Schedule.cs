using NodaTime;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>The date of each group that runs.</summary>
/// <param name="Plan">Without one, only the topics that the menu dates have a date.</param>
public sealed record Schedule(SchedulePlan? Plan, IReadOnlyDictionary<GroupKey, LocalDate> Dates);
