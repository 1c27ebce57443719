using NodaTime;

namespace TopicBot.Calendar.Scheduling;

/// <summary>What came of giving the topics their dates.</summary>
public abstract record ScheduleOutcome;

public sealed record ScheduleLaid(Schedule Schedule) : ScheduleOutcome;

/// <summary>The plan has no room for every topic.</summary>
/// <param name="Needed">Topics that have no fixed or kept date.</param>
/// <param name="Free">Slots that are open to them.</param>
/// <param name="Classes">Classes in which those slots were sought.</param>
/// <param name="LastClass">The plan's last class, if it has one.</param>
/// <param name="EnoughPerClass">The fewest presentations a class that would fit them all, if any number would.</param>
/// <param name="EnoughLastClass">The earliest last class that would fit them all, if any would.</param>
public sealed record TooFewClasses(
    int Needed,
    int Free,
    int Classes,
    LocalDate? LastClass,
    int? EnoughPerClass,
    LocalDate? EnoughLastClass) : ScheduleOutcome;
