using System.Text.RegularExpressions;
using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Plans;

/// <summary>Cuts a list of holidays into entries that each say their own days.</summary>
internal static partial class HolidayEntries
{
    public static List<string> Split(string text)
    {
        var unnamed = SetOffName().Replace(text, name => Week().IsMatch(name.Value) ? " week " : "");
        var joined = BreakThenDate().Replace(Between().Replace(unnamed, "$1 to "), "$1 ");
        var entries = Separator().Split(joined)
            .Select(TypedText.Tidy)
            .Where(entry => entry.ToLowerInvariant() is not ("" or "-" or "n/a" or "none" or "no holidays"))
            .ToList();
        return [.. entries.Select((_, index) => WithMonth(entries, index))];
    }

    /// <summary>A bare day takes its month from a neighbour, as in "March 15 and 17" and "15, 17 March".</summary>
    private static string WithMonth(List<string> entries, int index)
    {
        var entry = entries[index];
        if (!BareDays().IsMatch(entry))
        {
            return entry;
        }

        var earlier = entries.Take(index).LastOrDefault(other => !BareDays().IsMatch(other)) ?? "";
        var before = MonthThenDay().Match(earlier);
        if (IsMonth(before))
        {
            var weeks = earlier.Contains("weeks of", StringComparison.OrdinalIgnoreCase) ? "week of " : "";
            return $"{weeks}{before.Groups["month"].Value} {entry}";
        }

        var after = DayThenMonth().Match(entries.Skip(index).FirstOrDefault(other => !BareDays().IsMatch(other)) ?? "");
        return IsMonth(after) ? $"{entry} {after.Groups["month"].Value}" : entry;
    }

    private static bool IsMonth(Match match) =>
        CalendarNames.Month(ForeignDateWords.ToEnglish(match.Groups["month"].Value)) is not null;

    // "Spring break: 15-19 Mar" and "18 Jan (no class)". A name has no digits, so no date is lost with it.
    [GeneratedRegex(@"(?<=^|[\n;,])[^\n;,:0-9]+:|\([^()0-9]*\)")]
    private static partial Regex SetOffName();

    [GeneratedRegex(@"\bweek\b", RegexOptions.IgnoreCase)]
    private static partial Regex Week();

    // Not the commas of "Monday, March 15, 2027".
    [GeneratedRegex(@"[\n;&]|\band\b|(?<!\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?),(?! ?[0-9]{4}(?![-/.0-9]))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Separator();

    [GeneratedRegex(@"\bbetween ([^\n;,]{1,30}?) and ", RegexOptions.IgnoreCase)]
    private static partial Regex Between();

    // "Spring break, March 15-19" is one entry.
    [GeneratedRegex(@"(?<=(?:^|[\n;,])[^\n;,0-9]{0,40})\b(break|week|recess|holidays?|vacation), ?(?=(?:\p{L}{3,9}\.? )?[0-9])",
        RegexOptions.IgnoreCase)]
    private static partial Regex BreakThenDate();

    [GeneratedRegex(@"^[0-9]{1,2}(\.|st|nd|rd|th)?( ?[-–] ?[0-9]{1,2}(\.|st|nd|rd|th)?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex BareDays();

    [GeneratedRegex(@"(?<month>\p{L}+)\.? [0-9]{1,2}(st|nd|rd|th)?( ?[-–] ?[0-9]{1,2}(st|nd|rd|th)?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex MonthThenDay();

    [GeneratedRegex(@"^[-–0-9. ]+(st|nd|rd|th)? (of )?(?<month>\p{L}+)", RegexOptions.IgnoreCase)]
    private static partial Regex DayThenMonth();
}
