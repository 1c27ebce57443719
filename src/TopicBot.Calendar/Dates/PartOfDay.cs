using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>The "night" of "Friday night", which stands for a time or settles which one "at 8" is.</summary>
/// <param name="FirstHour">With <paramref name="LastHour"/>, the hours that belong to it. Those of a night go past 24.</param>
/// <param name="Usual">The times that it may mean by itself.</param>
internal sealed partial record PartOfDay(int FirstHour, int LastHour, params LocalTime[] Usual)
{
    public static PartOfDay Any { get; } = new(0, 23, TimeReader.EndOfDay);

    /// <summary>The part of the day that the text names, and the text without it.</summary>
    public static (PartOfDay Part, string Remainder) Take(string text)
    {
        var match = Mention().Match(text);
        if (!match.Success)
        {
            return (Any, text);
        }

        PartOfDay part = match.Groups["part"].Value switch
        {
            "morning" or "first thing" or "am" => new(0, 11, new(9, 0), LocalTime.Noon),
            "afternoon" or "pm" => new(12, 19, new(15, 0), new(17, 0)),
            "evening" => new(16, 23, new(18, 0), new(20, 0), TimeReader.EndOfDay),
            _ => new(17, 28, TimeReader.EndOfDay),
        };
        var day = match.Groups["today"].Success ? " today " : " ";
        return (part, TypedText.Tidy(Mention().Replace(text, day, count: 1)));
    }

    /// <summary>Those of the times that lie in this part of the day. "Friday night at 1" is on Saturday.</summary>
    public IEnumerable<LocalDateTime> On(LocalDate date, LocalTime[] times)
    {
        var isMidnight = LastHour >= 23 && this != Any && (times.Contains(LocalTime.Noon) || times.Contains(LocalTime.Midnight));
        if (isMidnight)
        {
            return [date + TimeReader.EndOfDay];
        }

        var sameDay = times.Where(time => time.Hour >= FirstHour && time.Hour <= LastHour).Select(time => date + time);
        var smallHours = times.Where(time => time.Hour + 24 <= LastHour).Select(time => date.PlusDays(1) + time);
        return sameDay.Concat(smallHours);
    }

    [GeneratedRegex("""
        \b(in\ the\ |late\ |(?<today>this\ |to))? (?<part>morning|afternoon|evening|night|nite|first\ thing)\b
        | (?<=(day|tomorrow)\ ) (?<part>am|pm)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Mention();
}
