namespace TopicBot.Calendar.Plans;

/// <summary>The fields of a <see cref="PlanText"/>, in its order.</summary>
public enum PlanField
{
    Dates,
    Meets,
    PerClass,
    Holidays,
    FixedDates,
}
