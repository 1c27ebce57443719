using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads the moments that chat platforms write as seconds since 1970.</summary>
internal static partial class ChatTimestamps
{
    /// <summary>The moments in the text, and what is left of it without them.</summary>
    public static (Instant[] Moments, string Remainder) Take(string text)
    {
        var seconds = Timestamp().Matches(text)
            .Select(match => long.Parse(match.Groups["seconds"].ValueSpan, CultureInfo.InvariantCulture));
        return ([.. seconds.Select(Instant.FromUnixTimeSeconds)], Timestamp().Replace(text, " "));
    }

    // Discord's <t:1800000000:F>, Slack's <!date^1800000000^{date}|fallback>, and the number alone.
    [GeneratedRegex("""
          `? <? \bt: (?<seconds>[0-9]{1,11}) (:[a-z])? \b >? `?
        | `? <!date\^ (?<seconds>[0-9]{1,11}) ([|^][^<>]*)? > `?
        | ^ (?<seconds>[12][0-9]{9}) $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Timestamp();
}
