using System.Text;
using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Tables;

/// <summary>Reduces a header to the form in which headers are compared.</summary>
internal static partial class HeaderText
{
    /// <summary>A header's bare words: "Min. seats (optional)", "min_seats" and "MinSeats" differ only in spaces.</summary>
    public static string Words(string header)
    {
        var folded = Spelling.Fold(header);
        var words = JoinWords(folded.EndsWith(')') ? Aside().Replace(folded, "") : folded);
        return words.Length > 0 ? words : header.Trim();
    }

    public static string Key(string header) => Words(header).Replace(" ", "");

    /// <summary>By hand, since every cell near the top of a wide table is tried as a header several times.</summary>
    private static string JoinWords(string text)
    {
        var words = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (char.IsLetter(character) || char.IsNumber(character))
            {
                words.Append(character);
            }
            else if (words.Length > 0 && words[^1] != ' ')
            {
                words.Append(' ');
            }
        }

        return words.ToString().TrimEnd(' ');
    }

    [GeneratedRegex(@"(?<=\S) ?\([^()]*\)$")]
    private static partial Regex Aside();
}
