using System.Globalization;

namespace TopicBot.Calendar.Dates;

/// <summary>Small pieces of English that dates, schedules and reports share.</summary>
public static class Phrasing
{
    public static string Count(long number, string one, string? many = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{number} {(number == 1 ? one : many ?? one + "s")}");

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and") => items.ToArray() switch
    {
        [.. var others, var last] when others.Length > 0 => $"{string.Join(", ", others)} {conjunction} {last}",
        var few => string.Concat(few),
    };
}
