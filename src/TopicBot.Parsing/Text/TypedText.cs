using System.Text;

namespace TopicBot.Parsing.Text;

/// <summary>Cleans up what was typed or pasted.</summary>
public static class TypedText
{
    /// <summary>On one line, with single plain spaces, and without control characters or broken ones.</summary>
    public static string Tidy(string text)
    {
        var printable = string.Concat(text.EnumerateRunes().Select(Printable));
        return string.Join(' ', printable.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    private static Rune Printable(Rune rune)
    {
        var isUnprintable = Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF;
        return isUnprintable ? new Rune(' ') : rune;
    }
}
