using System.Globalization;
using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>English names of months and weekdays, whole or cut short: "sept", "Thurs", "Mondays".</summary>
internal static class CalendarNames
{
    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;

    public static IReadOnlyList<IsoDayOfWeek> Week { get; } = [.. Enumerable.Range(1, 7).Select(day => (IsoDayOfWeek)day)];

    public static int? Month(string word)
    {
        if (word.Length < 3)
        {
            return null;
        }

        var index = Array.FindIndex(Months, month => Begins(month, word));
        return index < 0 ? null : index + 1;
    }

    public static IsoDayOfWeek? Weekday(string word)
    {
        var name = word.ToLowerInvariant().TrimEnd('.');
        if (name is "weds")
        {
            return IsoDayOfWeek.Wednesday;
        }

        if (name.Length < 2)
        {
            return null;
        }

        return Week.Cast<IsoDayOfWeek?>().FirstOrDefault(day => Begins($"{day}s", name));
    }

    public static string Short(IsoDayOfWeek day) => day.ToString()[..3];

    private static bool Begins(string name, string word) => name.StartsWith(word, StringComparison.OrdinalIgnoreCase);
}
