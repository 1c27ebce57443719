using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Tables;

/// <summary>Reduces a header to the form in which headers are compared.</summary>
internal static partial class HeaderText
{
    /// <summary>A header's bare words: "Min. seats (optional)", "min_seats" and "MinSeats" differ only in spaces.</summary>
    public static string Words(string header)
    {
        var words = Punctuation().Replace(Aside().Replace(Spelling.Fold(header), ""), " ").Trim();
        return words.Length > 0 ? words : header.Trim();
    }

    public static string Key(string header) => Words(header).Replace(" ", "");

    [GeneratedRegex(@"(?<=\S) ?\([^()]*\)$")]
    private static partial Regex Aside();

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex Punctuation();
}
