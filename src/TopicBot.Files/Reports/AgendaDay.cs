using NodaTime;

namespace TopicBot.Files.Reports;

/// <summary>One day of the term, with its talks if it has any.</summary>
internal sealed record AgendaDay(LocalDate Date, IReadOnlyList<ReportTalk> Talks, bool IsHoliday)
{
    public string WhyEmpty => IsHoliday ? "No class" : "No presentations";
}
