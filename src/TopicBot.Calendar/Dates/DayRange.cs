using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>One day, or a run of days.</summary>
/// <param name="Last">Null when only one day was named.</param>
internal sealed record DayRange(LocalDate First, LocalDate? Last = null)
{
    public DateInterval Days => new(First, Last ?? First);
}
