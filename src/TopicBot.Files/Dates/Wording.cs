using System.Globalization;
using System.Text;

namespace TopicBot.Files.Dates;

/// <summary>Small pieces of English that dates, schedules and reports share.</summary>
internal static class Wording
{
    /// <summary>On one line, with single plain spaces, and without control characters or broken ones.</summary>
    public static string Tidy(string text) => string.Join(' ', string.Concat(text.EnumerateRunes().Select(Printable))
        .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static string Count(long number, string one, string? many = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{number} {(number == 1 ? one : many ?? one + "s")}");

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and") => items.ToArray() switch
    {
        [.. var others, var last] when others.Length > 0 => $"{string.Join(", ", others)} {conjunction} {last}",
        var few => string.Concat(few),
    };

    private static Rune Printable(Rune rune) => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? new(' ') : rune;
}
