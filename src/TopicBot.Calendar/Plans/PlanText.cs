namespace TopicBot.Calendar.Plans;

/// <summary>A plan as it is typed into a form. Every field but the first may be empty.</summary>
/// <param name="Dates">The first class, and perhaps the last: "12 Jan to 30 Apr".</param>
/// <param name="Meets">The weekdays and the time: "Tue, Thu 14:00-15:30".</param>
/// <param name="PerClass">Presentations a class.</param>
/// <param name="Holidays">Days and runs of days with no class: "15 Feb, 15-19 Mar".</param>
/// <param name="FixedDates">A line for each topic whose date is fixed: "Mat06: 9 Feb".</param>
public sealed record PlanText(string Dates, string Meets, string PerClass, string Holidays, string FixedDates)
{
    /// <summary>Its author is there to answer, so a near miss or an unclear hour becomes a question.</summary>
    public bool CanAsk { get; init; }
}
