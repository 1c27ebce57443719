using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Handouts;

/// <summary>Any text as LaTeX that prints it, with nothing but pdflatex and the Latin Modern fonts.</summary>
internal static partial class LatexText
{
    private const string SymbolCharacters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≠≈∞∈∀∃∑→←↔";
    private const string SymbolCommands =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
        + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega leq geq neq approx infty in forall exists Sigma "
        + "rightarrow leftarrow leftrightarrow";

    private static readonly Dictionary<char, string> Accents = new()
    {
        ['\u0300'] = @"\`",
        ['\u0301'] = @"\'",
        ['\u0302'] = @"\^",
        ['\u0303'] = @"\~",
        ['\u0304'] = @"\=",
        ['\u0306'] = @"\u",
        ['\u0307'] = @"\.",
        ['\u0308'] = @"\""",
        ['\u030C'] = @"\v",
        ['\u0323'] = @"\d",
    };

    // Greek letters that stand alone are symbols, as in "λ-calculus". In Greek words they are spelt out like any other script.
    private static readonly Dictionary<char, string> Symbols = SymbolCharacters.Zip(SymbolCommands.Split(' ')).ToDictionary();

    public static string Escape(string? text)
    {
        var printable = Foreign().Replace(TypedText.Tidy(text ?? "").Normalize(), run => Transliterate(run.Value));
        var escaped = string.Concat(LongWord().Replace(printable, word => Breakable(word.Value)).Select(Escape));
        return Ligature().Replace(escaped, "$0{}");
    }

    // TeX would let an address or a seed run over the edge of its column. Tidy text has no line ends, so one can mark a break.
    private static string Breakable(string word) => string.Join('\n', word.Chunk(4).Select(piece => new string(piece)));

    private static string Transliterate(string run)
    {
        if (run.Length == 1 && Symbols.ContainsKey(run[0]))
        {
            return run;
        }

        return string.Concat(run.EnumerateRunes().Select(Transliterate));
    }

    private static string Transliterate(Rune rune)
    {
        var canBeBuilt = rune.IsBmp && Accented((char)rune.Value) is not null;
        if (canBeBuilt)
        {
            return rune.ToString();
        }

        return rune.ToString().Transliterate();
    }

    private static string Escape(char letter) => letter switch
    {
        '\n' => @"\allowbreak{}",
        '%' or '&' or '_' or '{' or '}' or '$' or '#' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '`' => @"\textasciigrave{}",

        // These would join their neighbours in a ligature, or be read as part of the command before them.
        '<' or '>' or '[' or '*' => $"{{{letter}}}",
        _ when Symbols.TryGetValue(letter, out var name) => $@"$\{name}$",
        _ when !char.IsAscii(letter) && Foreign().IsMatch([letter]) => Accented(letter)!,
        _ => letter.ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>A Latin letter that the fonts lack, such as Vietnamese ễ, built from accents. Null for any other.</summary>
    private static string? Accented(char letter)
    {
        if (!char.IsLetter(letter))
        {
            return null;
        }

        var decomposed = letter.ToString().Normalize(NormalizationForm.FormD);
        var accents = decomposed[1..];
        if (accents.Length == 0 || !char.IsAsciiLetter(decomposed[0]) || !accents.All(Accents.ContainsKey))
        {
            return null;
        }

        return accents.Aggregate(decomposed[..1], (inner, accent) => $"{Accents[accent]}{{{inner}}}");
    }

    // All but what the T1 and TS1 encodings hold.
    [GeneratedRegex("[^ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‹›€™]+")]
    private static partial Regex Foreign();

    [GeneratedRegex(@"(?<!\\)([-,'])(?=\1)")]
    private static partial Regex Ligature();

    // TeX hyphenates no word that has a digit or a sign inside, so those count as long sooner.
    [GeneratedRegex(@"[^ -]{24,}|(?=[^ -]*[^ \p{L}-]\p{L})[^ -]{14,}")]
    private static partial Regex LongWord();
}
