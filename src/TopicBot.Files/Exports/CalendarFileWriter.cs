using System.Security.Cryptography;
using System.Text;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using NodaTime;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Scheduling;
using TopicBot.Files.Reports;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Exports;

/// <summary>An iCalendar file with one event for each presentation.</summary>
internal static class CalendarFileWriter
{
    private static readonly Instant FirstVersion = Instant.FromUtc(2026, 1, 1, 0, 0);

    /// <param name="student">An id, for a calendar of just that student's places.</param>
    public static string Write(ResolvedReport resolved, string? student = null)
    {
        var report = resolved.Report;
        var schedule = report.Schedule ?? throw new ArgumentException("A calendar needs a schedule.", nameof(resolved));
        var calendar = new Ical.Net.Calendar();
        foreach (var talk in resolved.Agenda().SelectMany(day => day.Talks))
        {
            var own = talk.Places.FirstOrDefault(place => place.Student.Id == student);
            if (student is null || own is not null)
            {
                calendar.Events.Add(Event(report, talk, own, Span(schedule.Plan, talk.Date!.Value, report.Zone)));
            }
        }

        return new CalendarSerializer().SerializeToString(calendar)!;
    }

    /// <param name="own">The reader's place in the talk, in their own calendar.</param>
    private static CalendarEvent Event(
        AssignmentReport report, ReportTalk talk, ReportPlace? own, (CalDateTime Start, CalDateTime End) span)
    {
        var others = talk.OtherRoles.Select(role => $"{English.Capitalized(role.Key)}: {string.Join(", ", role)}");
        string?[] lines = [report.Title, talk.Topic.Theme, $"Presented by {talk.StudentNames}", .. others, talk.Topic.Link];
        var who = own is null ? talk.StudentNames : own.Role ?? "you present";
        return new()
        {
            // The same id and a higher sequence make a calendar move the event when a later export is imported.
            Uid = Id(report, talk, own),
            Sequence = (int)Math.Clamp((report.Created - FirstVersion).TotalSeconds, 0, int.MaxValue),
            DtStamp = new(report.Created.ToDateTimeUtc()),
            Start = span.Start,
            End = span.End,
            Summary = Plain($"{talk.Title} ({who})"),
            Description = string.Join('\n', lines.OfType<string>().Select(Plain)),
        };
    }

    /// <summary>In UTC, worked out for each date, so that no calendar needs to know the zone's clock changes.</summary>
    private static (CalDateTime Start, CalDateTime End) Span(SchedulePlan? plan, LocalDate date, DateTimeZone zone)
    {
        if (plan?.Time is not { } time)
        {
            return (new(date.ToDateOnly()), new(date.PlusDays(1).ToDateOnly()));
        }

        var start = zone.AtLeniently(date + time);
        return (new(start.ToDateTimeUtc()), new(start.PlusMinutes(plan.Minutes).ToDateTimeUtc()));
    }

    private static string Id(AssignmentReport report, ReportTalk talk, ReportPlace? own)
    {
        var group = talk.Group > 1 ? $"\n{talk.Group}" : "";
        var reader = own is null ? "" : $"\n{own.Student.Id}";
        var name = $"{report.Title}\n{report.Course.Seed}\n{talk.Topic.Code}{group}{reader}";
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(name));
        return $"{Convert.ToHexStringLower(hash, 0, 16)}@topicbot";
    }

    // Some calendars show a description as HTML, which has no tag without its bracket.
    private static string Plain(string text) => TypedText.Tidy(text).Replace("<", "<\u2060", StringComparison.Ordinal);
}
