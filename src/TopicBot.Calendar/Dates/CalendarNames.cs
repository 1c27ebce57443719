using System.Globalization;
using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>English names of months and weekdays, whole or cut short: "sept", "Thurs", "Mondays".</summary>
internal static class CalendarNames
{
    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;

    public static IReadOnlyList<IsoDayOfWeek> Week { get; } = [.. Enumerable.Range(1, 7).Select(day => (IsoDayOfWeek)day)];

    public static int? Month(string word) =>
        word.Length >= 3 && Array.FindIndex(Months, month => Begins(month, word)) is >= 0 and var index ? index + 1 : null;

    public static IsoDayOfWeek? Weekday(string word) => word.ToLowerInvariant().TrimEnd('.') switch
    {
        "weds" => IsoDayOfWeek.Wednesday,
        { Length: >= 2 } name => Week.Cast<IsoDayOfWeek?>().FirstOrDefault(day => Begins($"{day}s", name)),
        _ => null,
    };

    public static string Short(IsoDayOfWeek day) => day.ToString()[..3];

    private static bool Begins(string name, string word) => name.StartsWith(word, StringComparison.OrdinalIgnoreCase);
}
