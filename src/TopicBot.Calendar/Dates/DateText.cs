using NodaTime;
using NodaTime.Text;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Zones;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Dates, deadlines, time zones and lengths of time, in the words that people type.</summary>
public static class DateText
{
    internal const int MaxLength = 200;

    private static readonly LocalDatePattern DatePattern = LocalDatePattern.CreateWithInvariantCulture("ddd d MMM uuuu");
    private static readonly LocalTimePattern TimePattern = LocalTimePattern.CreateWithInvariantCulture("HH:mm");

    /// <summary>A moment after <paramref name="now"/>. A day alone ends at 23:59.</summary>
    /// <remarks>The text may name a zone of its own; the result is in the zone of <paramref name="now"/> either way.</remarks>
    public static ParseOutcome<ZonedDateTime> ReadMoment(string text, ZonedDateTime now) =>
        ReadMomentInNamedZone(text, now).Select(moment => moment.WithZone(now.Zone));

    /// <summary>As <see cref="ReadMoment"/>, but a result stays in the zone that the text names, if it names one.</summary>
    public static ParseOutcome<ZonedDateTime> ReadMomentInNamedZone(string text, ZonedDateTime now) =>
        Read(text, typed => new MomentReader(typed, now).Read());

    /// <summary>A date with no year lies between three months before <paramref name="today"/> and nine months after.</summary>
    public static ParseOutcome<LocalDate> ReadDate(string text, LocalDate today) =>
        Read(text, typed => new DayReader(today).Read(typed));

    /// <summary>An IANA name in any case, a town, a state or country, a common abbreviation, or an offset from UTC.</summary>
    public static ParseOutcome<DateTimeZone> ReadZone(string text) => Read(text, ZoneReader.Read);

    /// <summary>A list such as "48h, 24h, 2h", longest first. "none" is the empty list.</summary>
    public static ParseOutcome<IReadOnlyList<Duration>> ReadDurations(string text) => Read(text, PeriodReader.ReadDurations);

    /// <summary>In one unit, since two would read back as two durations: "90 minutes", "48 hours", "3 days".</summary>
    public static string Write(Duration duration)
    {
        var minutes = (long)duration.TotalMinutes;
        if (minutes == 0 || minutes % 60 != 0)
        {
            return English.Count(minutes, "minute");
        }

        var hours = minutes / 60;
        if (hours <= 48 || hours % 24 != 0)
        {
            return English.Count(hours, "hour");
        }

        return English.Count(hours / 24, "day");
    }

    /// <summary>Such as "Tue 12 Jan 2027".</summary>
    public static string Write(LocalDate date) => DatePattern.Format(date);

    /// <summary>Such as "48 hours, 2 hours", or "none".</summary>
    public static string Write(IEnumerable<Duration> durations) =>
        string.Join(", ", durations.Select(Write).DefaultIfEmpty("none"));

    /// <summary>Such as "Fri 15 Jan 2027 17:00 Europe/Berlin". In the hour that comes twice, the offset says which.</summary>
    public static string Write(ZonedDateTime moment)
    {
        var comesTwice = moment.Zone.MapLocal(moment.LocalDateTime).Count > 1;
        var zone = comesTwice ? DateTimeZone.ForOffset(moment.Offset) : moment.Zone;
        return $"{Write(moment.LocalDateTime)} {zone.Id}";
    }

    /// <summary>On the 24-hour clock.</summary>
    public static string Write(LocalTime time)
    {
        // A bare "11:59" would read back as the evening.
        var text = TimePattern.Format(time);
        return time is { Hour: 11, Minute: 59 } ? $"{text} am" : text;
    }

    internal static string Write(LocalDateTime moment) => $"{Write(moment.Date)} {Write(moment.TimeOfDay)}";

    internal static ParseOutcome<T> Read<T>(string text, Func<string, ParseOutcome<T>> read)
    {
        if (text.Length > MaxLength)
        {
            return ParseOutcomes.Refuse<T>($"That is too long. Write it in at most {MaxLength} characters.");
        }

        return read(TypedText.Tidy(text));
    }
}
