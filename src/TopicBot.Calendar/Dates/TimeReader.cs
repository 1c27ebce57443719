using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads a time of day: "17:00", "5pm", "5.30 p.m.", "17h30", "17 Uhr", "noon".</summary>
internal static partial class TimeReader
{
    /// <summary>"Friday midnight" is meant as the end of Friday, and 00:00 would show as Saturday.</summary>
    public static LocalTime EndOfDay { get; } = new(23, 59);

    /// <summary>The times that the text may mean, the likelier first. None when it is not a time.</summary>
    public static LocalTime[] Read(string text)
    {
        var lower = text.Trim().ToLowerInvariant();
        return lower switch
        {
            "noon" or "midday" or "12 noon" => [LocalTime.Noon],
            "midnight" or "12 midnight" or "24:00" or "eod" or "end of day" or "end of the day" => [EndOfDay],
            _ => ReadDigits(lower),
        };
    }

    private static LocalTime[] ReadDigits(string text)
    {
        var match = Time().Match(text);
        if (!match.Success)
        {
            return [];
        }

        var parts = match.Groups;
        var hour = int.Parse(parts["hour"].ValueSpan, CultureInfo.InvariantCulture);
        var minute = parts["minute"].Success ? int.Parse(parts["minute"].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var hours = parts["half"].Success ? HoursInHalf(hour, parts["half"].Value) : LikelyHours(hour, minute, parts);
        return [.. hours.Select(each => new LocalTime(each, minute))];
    }

    /// <param name="half">"a" or "p".</param>
    private static int[] HoursInHalf(int hour, string half) => (half, hour) switch
    {
        ("a", >= 1 and <= 12) => [hour % 12],
        ("p", >= 1 and <= 12) => [(hour % 12) + 12],
        ("p", > 12 and < 24) => [hour],
        _ => [],
    };

    private static int[] LikelyHours(int hour, int minute, GroupCollection parts)
    {
        if (hour >= 24)
        {
            return [];
        }

        var isOn24HourClock = hour >= 12 || parts["hour"].Value[0] == '0' || parts["h"].Success;
        if (isOn24HourClock)
        {
            return [hour];
        }

        // Few who write "5:00" or "11:59" mean the morning, and most who write "9:00" or "9 Uhr" do.
        if (hour <= 7 || (hour == 11 && minute == 59))
        {
            return [hour + 12, hour];
        }

        return parts["minute"].Success || parts["uhr"].Success ? [hour] : [hour, hour + 12];
    }

    [GeneratedRegex("""
        ^(?<hour>[0-9]{1,2}) (([:.]|(?<h>h)) (?<minute>[0-5][0-9]) (:[0-5][0-9])?)?
        \ ?((?<half>[ap])(\.?m\.?)? | (?<h>h) | (?<uhr>uhr) | o['’]?\ ?clock)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Time();
}
