using System.Text;
using System.Text.RegularExpressions;

namespace TopicBot.Files;

/// <summary>Reads text that does not say its encoding, by the code page under which most words fit one language's letters.</summary>
/// <remarks>Statistical detectors need more than the handful of accented words that a class list holds.</remarks>
internal static partial class CodePages
{
    private const int SampleBytes = 64 * 1024;
    private const string Punctuation = "‘’“”„«»–—…•€°§·\u00A0";

    private static readonly string[] Western = ["äöüßé", "àâçéèêëîïôùûœ", "áéíóúñü¿¡", "áâãàçéêíóôõú", "åæøé", "åäöé", "àèéìòù", "áðéíóúýþæö"];

    /// <summary>The earlier wins a tie.</summary>
    private static readonly Page[] Pages =
    [
        new(1252, "Western European (Windows-1252)", Western),
        new(1250, "Central European (Windows-1250)", ["áčďéěíňóřšťúůýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž", "áäčďéíľňóôšťúýž"]),
        new(1254, "Turkish (Windows-1254)", ["çğıİöşü"]),
        new(1257, "Baltic (Windows-1257)", ["ąčęėįšųūž", "āčēģīķļņšūž"]),
        new(1251, "Cyrillic (Windows-1251)", ["абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"], IsLatin: false),
        new(1253, "Greek (Windows-1253)", ["αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"], IsLatin: false),
        new(10000, "Mac Roman", Western),
        new(850, "MS-DOS (code page 850)", Western),
    ];

    public static string Read(Source source, Notes notes)
    {
        var bytes = source.Content;
        var start = Math.Max(0, bytes.Span.IndexOfAnyExceptInRange<byte>(0, 127) - 40);
        var sample = bytes.Slice(start, Math.Min(SampleBytes, bytes.Length - start));
        var page = Pages.MaxBy(page => Words(page.Decode(sample)).Sum(page.Fit))!;
        notes.Warn(
            source.Name,
            $"this is not UTF-8, so it was read as {page.Name}. If {Notes.Quote(Words(page.Decode(sample)).FirstOrDefault(""))} "
            + "looks wrong, save it as \"CSV UTF-8\" or XLSX.");
        return page.Decode(bytes);
    }

    private static IEnumerable<string> Words(string text) => Word().Matches(text).Select(word => word.Value).Where(word => !Ascii.IsValid(word));

    [GeneratedRegex(@"[A-Za-z\u0080-\uFFFF]+")]
    private static partial Regex Word();

    private sealed record Page(int Number, string Name, string[] Alphabets, bool IsLatin = true)
    {
        public string Decode(ReadOnlyMemory<byte> bytes) => CodePagesEncodingProvider.Instance.GetEncoding(Number)!.GetString(bytes.Span);

        /// <summary>How many of the word's bytes past ASCII make sense: all of them, or none.</summary>
        public int Fit(string word)
        {
            var letters = word.Trim(Punctuation.ToCharArray()).Replace("’s", "").Replace("\u00A0", "");
            var foreign = letters.Where(letter => !char.IsAscii(letter)).ToList();
            var fitsScript = IsLatin ? foreign.Count < Math.Max(2, letters.Length) : foreign.Count == letters.Length;
            var fitsCase = !letters.Zip(letters.Skip(1)).Any(pair => char.IsLower(pair.First) && char.IsUpper(pair.Second) && pair.Second > 127);
            var fitsLanguage = Alphabets.Any(alphabet => foreign.All(letter => alphabet.Contains(char.ToLowerInvariant(letter))));
            return fitsScript && fitsCase && fitsLanguage ? word.Count(letter => !char.IsAscii(letter)) : 0;
        }
    }
}
