using System.Text.RegularExpressions;

namespace TopicBot.Parsing.Text;

/// <summary>The bullets and numbers that people put in front of a list's items.</summary>
public static partial class ListMarks
{
    public static bool Has(string text) => Mark().IsMatch(text);

    public static string Strip(string text) => Mark().Replace(text, "");

    [GeneratedRegex(
        @"^\s*(?:[•◦▪▫‣⁃●○■□·\uF0B7\uF0A7]\s*"
        + @"|(?:[-–—*+]|\(?[0-9]{1,4}(?:\.[0-9]{1,3})*[.)]|\(?[a-z]\))\s+"
        + @"|[0-9]{1,4}[.)](?=\p{L}{2}))(?=\S)")]
    private static partial Regex Mark();
}
