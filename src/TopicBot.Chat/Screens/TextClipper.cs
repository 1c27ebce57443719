using System.Globalization;
using System.Text;

namespace TopicBot.Chat.Screens;

public static class TextClipper
{
    /// <summary>
    /// The text as one well-formed line of at most <paramref name="length"/> UTF-16 units, never cut inside an emoji.
    /// </summary>
    public static string Line(string text, int length)
    {
        var line = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            line.Append(BreaksLayout(rune) ? " " : rune.ToString());
            if (line.Length > length)
            {
                var tooLong = line.ToString();
                return tooLong[..StringInfo.ParseCombiningCharacters(tooLong).Last(start => start < length)] + "…";
            }
        }

        return line.ToString();
    }

    // Line breaks, and the marks that would turn the rest of the line right-to-left.
    private static bool BreaksLayout(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069);
}
