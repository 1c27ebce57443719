using System.Globalization;
using System.Text;
using Fastenshtein;

namespace TopicBot.Parsing.Text;

/// <summary>Compares words as people mean them, not as they typed them.</summary>
public static class Spelling
{
    /// <summary>Bounds the work of a comparison. Texts that agree this far are near enough.</summary>
    private const int LongestCompared = 120;

    private const int ShortestWordWithSlip = 6;
    private const int ShortestWordWithTwoSlips = 9;
    private const int ShortestMistyped = 4;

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
    public static string? Nearest(string typed, IEnumerable<string> candidates) =>
        NearestWithin((Compared(typed).Length + 2) / 3, typed, candidates);

    /// <summary>
    /// For a word that may well be right and just not among the candidates: only one that begins alike and is a slip away.
    /// </summary>
    public static string? Mistyped(string typed, IEnumerable<string> candidates)
    {
        var wanted = Compared(typed);
        if (wanted.Length < ShortestMistyped)
        {
            return null;
        }

        var mostSlips = wanted.Length >= ShortestWordWithTwoSlips ? 2 : 1;
        return NearestWithin(mostSlips, typed, candidates.Where(candidate => Compared(candidate).StartsWith(wanted[0])));
    }

    /// <summary>The folded texts differ by one letter of one long word. "Week 1" and "Week 2" do not.</summary>
    public static bool DifferByASlip(string one, string other)
    {
        if (SoleWordNotIn(one, other) is not { Length: >= ShortestWordWithSlip and <= LongestCompared } word
            || SoleWordNotIn(other, one) is not { } twin)
        {
            return false;
        }

        // A last letter that differs is more likely a numbering than a slip.
        return (word + twin).All(char.IsLetter) && Levenshtein.Distance(word, twin) == 1 && word[..^1] != twin[..^1];
    }

    private static string? NearestWithin(int mostSlips, string typed, IEnumerable<string> candidates)
    {
        var wanted = Compared(typed);
        var levenshtein = new Levenshtein(wanted);
        var distanceToBeat = Math.Min(wanted.Length, mostSlips + 1);
        string? nearest = null;
        foreach (var candidate in candidates)
        {
            var folded = Compared(candidate);
            if (Math.Abs(folded.Length - wanted.Length) >= distanceToBeat)
            {
                continue;
            }

            // Two letters that changed places are one slip, so "slove" is nearer to "solve" than to "close".
            var distance = levenshtein.DistanceFrom(folded);
            if (distance == 2 && folded.Order().SequenceEqual(wanted.Order()))
            {
                distance = 1;
            }

            if (distance < distanceToBeat)
            {
                nearest = candidate;
                distanceToBeat = distance;
            }
        }

        return nearest;
    }

    private static string? SoleWordNotIn(string text, string other)
    {
        var words = text.Split(' ').Except(other.Split(' ')).ToList();
        return words.Count == 1 ? words[0] : null;
    }

    private static string Compared(string text) => Fold(text[..Math.Min(text.Length, LongestCompared)]);

    // Going through runes replaces half a surrogate pair, on which Normalize would throw, as it would on U+FFFE.
    private static string Decompose(string text) =>
        string.Concat(text.EnumerateRunes()).Replace('\uFFFE', '\uFFFD').Normalize(NormalizationForm.FormKD);

    private static void AppendPlain(StringBuilder folded, char character)
    {
        if (char.IsAscii(character) && character != '`')
        {
            folded.Append(character);
        }
        else if (character is 'ß' or 'ẞ')
        {
            folded.Append("ss");
        }
        else if (!IsIgnored(character))
        {
            folded.Append(PlainForm(character));
        }
    }

    // Only the accents of European scripts: in others, a combining mark makes another word.
    private static bool IsIgnored(char character) =>
        character is (>= '\u0300' and <= '\u036F') or '\uFE0F' || char.GetUnicodeCategory(character) is UnicodeCategory.Format;

    private static char PlainForm(char character) => character switch
    {
        '‘' or '’' or '‚' or '‛' or '′' or 'ʼ' or '`' => '\'',
        '“' or '”' or '„' or '‟' or '«' or '»' => '"',
        (>= '‐' and <= '―') or '−' => '-',
        'ς' => 'σ',
        'ı' => 'i',
        _ => character,
    };
}
