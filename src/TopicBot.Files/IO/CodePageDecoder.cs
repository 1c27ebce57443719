using System.Text;
using System.Text.RegularExpressions;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.IO;

/// <summary>
/// Reads text that does not say its encoding, by the code page under which most words fit one language's letters.
/// </summary>
/// <remarks>Statistical detectors need more than the handful of accented words that a class list holds.</remarks>
internal static partial class CodePageDecoder
{
    private const int SampleBytes = 64 * 1024;

    /// <summary>The sample starts this far before the first byte past ASCII, so that its word is whole.</summary>
    private const int SampleLeadBytes = 40;

    private static readonly char[] Punctuation = [.. "‘’“”„«»–—…•€°§·\u00A0"];

    private static readonly Func<string, bool> Western =
        Latin("äöüßé", "àâçéèêëîïôùûœ", "áéíóúñü¿¡", "áâãàçéêíóôõú", "åæøé", "åäöé", "àèéìòù");

    /// <summary>The earlier wins a tie.</summary>
    private static readonly CodePage[] Pages =
    [
        new(1252, "Western European (Windows-1252)", Western),
        new(1254, "Turkish (Windows-1254)", Latin("çğıİöşü")),
        new(1250, "Central European (Windows-1250)",
            Latin("áčďéěíňóřšťúůýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž", "áäčďéíľňóôšťúýž")),
        new(1252, "Icelandic (Windows-1252)", Latin("áðéíóúýþæö")),
        new(1257, "Baltic (Windows-1257)", Latin("ąčęėįšųūž", "āčēģīķļņšūž")),
        new(1251, "Cyrillic (Windows-1251)", Script("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ")),
        new(1253, "Greek (Windows-1253)", Script("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ")),
        TwoByte(949, "Korean (Windows-949)", 0xB0, 0xC8, leastSecond: 0xA1),
        TwoByte(936, "Simplified Chinese (GBK)", 0xA1, 0xD7, leastSecond: 0xA1),
        TwoByte(932, "Japanese (Shift JIS)", 0x81, 0x98),
        TwoByte(950, "Traditional Chinese (Big5)", 0xA1, 0xC6),
        new(10000, "Mac Roman", Western),
        new(850, "MS-DOS (code page 850)", Western),
    ];

    public static string Read(SourceFile source, ParseDiagnostics diagnostics)
    {
        var bytes = source.Content;
        var start = Math.Max(0, bytes.Span.IndexOfAnyExceptInRange<byte>(0, 127) - SampleLeadBytes);
        var sample = bytes.Slice(start, Math.Min(SampleBytes, bytes.Length - start));
        var page = Pages.MaxBy(page => page.Score(sample))!;
        var example = page.WordsPastAscii(sample).FirstOrDefault("");
        diagnostics.Warn(
            source.Name,
            $"this is not UTF-8, so it was read as {page.Name}. "
            + $"If {Quote(example)} looks wrong, save it as \"CSV UTF-8\" or XLSX.");
        return page.Encoding.GetString(bytes.Span);
    }

    /// <summary>Fits a word that has plain letters too, unless it is a single letter.</summary>
    private static Func<string, bool> Latin(params string[] alphabets) => word =>
    {
        var letters = Letters(word);
        return NonAscii(letters).Length < Math.Max(2, letters.Length) && IsSpelledIn(alphabets, letters);
    };

    /// <summary>Fits a word that has no plain letter.</summary>
    private static Func<string, bool> Script(string alphabet) => word =>
    {
        var letters = Letters(word);
        return NonAscii(letters).Length == letters.Length && IsSpelledIn([alphabet], letters);
    };

    /// <summary>These code pages keep their everyday characters under one range of first bytes.</summary>
    private static CodePage TwoByte(int number, string name, byte first, byte last, byte leastSecond = 0x40)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(number)!;
        return new(number, name, word => NonAscii(word) is { Length: > 1 } letters && letters.All(IsEveryday));

        bool IsEveryday(char letter)
        {
            var bytes = encoding.GetBytes([letter]);
            return bytes.Length == 2 && bytes[0] >= first && bytes[0] <= last && bytes[1] >= leastSecond;
        }
    }

    private static bool IsSpelledIn(string[] alphabets, string letters)
    {
        var hasCapitalInside = letters.Zip(letters.Skip(1))
            .Any(pair => char.IsLower(pair.First) && char.IsUpper(pair.Second) && !char.IsAscii(pair.Second));
        if (hasCapitalInside)
        {
            return false;
        }

        var special = NonAscii(letters);
        return alphabets.Any(alphabet => special.All(letter => alphabet.Contains(char.ToLowerInvariant(letter))));
    }

    private static string Letters(string word) => word.Trim(Punctuation).Replace("’s", "").Replace("\u00A0", "");

    private static string NonAscii(string word) => string.Concat(word.Where(letter => !char.IsAscii(letter)));

    [GeneratedRegex(@"[A-Za-z\u0080-\uFFFF]+")]
    private static partial Regex Word();

    /// <param name="Fits">Whether a word makes sense in one of the page's languages.</param>
    private sealed record CodePage(int Number, string Name, Func<string, bool> Fits)
    {
        public Encoding Encoding { get; } = CodePagesEncodingProvider.Instance.GetEncoding(Number)!;

        public IEnumerable<string> WordsPastAscii(ReadOnlyMemory<byte> bytes) =>
            Word().Matches(Encoding.GetString(bytes.Span)).Select(word => word.Value).Where(word => !Ascii.IsValid(word));

        /// <summary>How many of the bytes past ASCII make sense in this code page.</summary>
        public int Score(ReadOnlyMemory<byte> bytes) =>
            WordsPastAscii(bytes).Where(Fits).Sum(word => Encoding.GetBytes(word).Count(value => value > 127));
    }
}
