using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads a time of day: "17:00", "5pm", "5.30 p.m.", "17h30", "noon".</summary>
internal static partial class TimeReader
{
    /// <summary>"Friday midnight" is meant as the end of Friday, and 00:00 would show as Saturday.</summary>
    public static LocalTime EndOfDay { get; } = new(23, 59);

    /// <summary>The times that the text may mean, the likelier first. None when it is not a time.</summary>
    public static LocalTime[] Read(string text) => text.Trim().ToLowerInvariant() switch
    {
        "noon" or "midday" or "12 noon" => [LocalTime.Noon],
        "midnight" or "12 midnight" or "24:00" or "eod" or "end of day" or "end of the day" => [EndOfDay],
        var other => Time().Match(other) is { Success: true } match ? Read(match.Groups) : [],
    };

    private static LocalTime[] Read(GroupCollection parts)
    {
        var hour = int.Parse(parts["hour"].ValueSpan, CultureInfo.InvariantCulture);
        var minute = parts["minute"].Success ? int.Parse(parts["minute"].ValueSpan, CultureInfo.InvariantCulture) : 0;
        int[] hours = (parts["half"].Value, hour) switch
        {
            ("a", >= 1 and <= 12) => [hour % 12],
            ("p", >= 1 and <= 12) => [(hour % 12) + 12],
            ("p", > 12 and < 24) => [hour],
            (not "", _) or (_, >= 24) => [],
            _ when hour >= 12 || parts["hour"].Value[0] == '0' || parts["h"].Success => [hour],
            // Few who write "5:00" or "11:59" mean the morning, and most who write "9:00" do.
            _ when hour <= 7 || (hour, minute) is (11, 59) => [hour + 12, hour],
            _ => parts["minute"].Success ? [hour] : [hour, hour + 12],
        };
        return [.. hours.Select(one => new LocalTime(one, minute))];
    }

    [GeneratedRegex("""
        ^(?<hour>[0-9]{1,2}) (([:.]|(?<h>h)) (?<minute>[0-5][0-9]) (:[0-5][0-9])?)?
        \ ?((?<half>[ap])(\.?m\.?)? | (?<h>h) | o['’]clock)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Time();
}
