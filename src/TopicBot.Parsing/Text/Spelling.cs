using System.Globalization;
using System.Text;
using Fastenshtein;

namespace TopicBot.Parsing.Text;

/// <summary>Compares words as people mean them, not as they typed them.</summary>
public static class Spelling
{
    /// <summary>Bounds the work of a comparison. Texts that agree this far are near enough.</summary>
    private const int LongestCompared = 120;

    /// <summary>The form in which texts are compared: lower case, single spaces, plain quotes and dashes, no accents.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var character in Ascii.IsValid(text) ? text : Decompose(text))
        {
            if (!char.IsWhiteSpace(character))
            {
                AppendPlain(folded, char.ToLowerInvariant(character));
            }
            else if (folded.Length > 0 && folded[^1] != ' ')
            {
                folded.Append(' ');
            }
        }

        return folded.ToString().TrimEnd(' ');
    }

    /// <summary>The candidate that was most likely meant, or null if none is within a few slips of the keys.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        var wanted = Compared(typed);
        var distances = new Levenshtein(wanted);
        var (nearest, least) = (default(string), Math.Min(wanted.Length, ((wanted.Length + 2) / 3) + 1));
        foreach (var candidate in candidates)
        {
            var folded = Compared(candidate);
            if (Math.Abs(folded.Length - wanted.Length) < least && Distance(folded) is var distance && distance < least)
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;

        // Two letters that changed places are one slip, so "slove" is nearer to "solve" than to "close".
        int Distance(string other) =>
            distances.DistanceFrom(other) is var edits && edits == 2 && other.Order().SequenceEqual(wanted.Order()) ? 1 : edits;
    }

    /// <summary>The folded texts differ by one letter of one long word. "Week 1" and "Week 2" do not.</summary>
    public static bool DifferByASlip(string one, string other) =>
        one.Split(' ').Except(other.Split(' ')).ToList() is [{ Length: >= 6 and <= LongestCompared } word]
        && other.Split(' ').Except(one.Split(' ')).ToList() is [var twin]
        && (word + twin).All(char.IsLetter) && word[..^1] != twin[..^1] && Levenshtein.Distance(word, twin) == 1;

    private static string Compared(string text) => Fold(text[..Math.Min(text.Length, LongestCompared)]);

    // Going through runes replaces half a surrogate pair, on which Normalize would throw, as it would on U+FFFE.
    private static string Decompose(string text) =>
        string.Concat(text.EnumerateRunes()).Replace('\uFFFE', '\uFFFD').Normalize(NormalizationForm.FormKD);

    private static void AppendPlain(StringBuilder folded, char character) => _ = character switch
    {
        < '`' or (> '`' and < '\u0080') => folded.Append(character),
        '‘' or '’' or '‚' or '‛' or '′' or 'ʼ' or '`' => folded.Append('\''),
        '“' or '”' or '„' or '‟' or '«' or '»' => folded.Append('"'),
        (>= '‐' and <= '―') or '−' => folded.Append('-'),
        'ß' or 'ẞ' => folded.Append("ss"),
        'ς' => folded.Append('σ'),
        'ı' => folded.Append('i'),
        // Only the accents of European scripts: in others, a combining mark makes another word.
        (>= '\u0300' and <= '\u036F') or '\uFE0F' => folded,
        _ when char.GetUnicodeCategory(character) is UnicodeCategory.Format => folded,
        _ => folded.Append(character),
    };
}
