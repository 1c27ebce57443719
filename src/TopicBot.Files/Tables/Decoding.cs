using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Turns bytes into text whose lines end in a line feed.</summary>
internal static partial class Decoding
{
    private static readonly Encoding[] Marked =
        [
            Encoding.UTF8,
            Encoding.UTF32,
            new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
        ];

    public static string Read(SourceFile source, ParseDiagnostics notes)
    {
        var text = Decode(source, notes).TrimEnd('\0', '\u001A');
        if (text.Contains('\0') || text.StartsWith("%PDF-", StringComparison.Ordinal)
            || text.StartsWith(@"{\rtf", StringComparison.Ordinal))
        {
            throw Document.Unsupported(source, "is neither plain text nor an Excel workbook");
        }

        if (Markup().IsMatch(text))
        {
            throw Document.Unsupported(source, "is JSON, XML or a web page");
        }

        if (text.IndexOf('\uFFFD') is >= 0 and var lost)
        {
            notes.Warn(
                $"{source.Name}, line {text.AsSpan(0, lost).Count('\n') + 1}",
                "a character was lost when the text was saved (�).");
        }

        return WithoutFence(text.Replace("\r\n", "\n").Replace('\r', '\n'));
    }

    /// <summary>
    /// Text copied from a chat may come in a code block. Its first line stays, empty, so that lines keep their numbers.
    /// </summary>
    private static string WithoutFence(string text) =>
        Fence().Match(text) is { Success: true } fence && text.TrimEnd().EndsWith("\n```", StringComparison.Ordinal)
            ? text.TrimEnd()[fence.Length..^3]
            : text;

    private static string Decode(SourceFile source, ParseDiagnostics notes)
    {
        var bytes = source.Content.Span;
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding.GetString(bytes[encoding.Preamble.Length..]);
            }
        }

        return UnmarkedUtf16(bytes)?.GetString(bytes) ?? MostlyUtf8(bytes) ?? CodePages.Read(source, notes);
    }

    /// <summary>One stray byte does not make a code page of a file whose other accents are sound UTF-8.</summary>
    private static string? MostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        return Utf8.IsValid(bytes) || text.AsSpan().Count('\uFFFD') * 3 < text.Count(letter => !char.IsAscii(letter))
            ? text
            : null;
    }

    /// <summary>Spaces, digits and separators have a zero byte in UTF-16, always on the same side.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, 1024)];
        var zeros = new int[2];
        for (var at = 0; at < sample.Length; at++)
        {
            zeros[at % 2] += sample[at] == 0 ? 1 : 0;
        }

        return zeros.Max() * 16 <= sample.Length || zeros.Min() * 8 > zeros.Max() ? null
            : zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    [GeneratedRegex(@"\A\s*(?:(?:\[\s*)?\{\s*""\w+""\s*:|<(?:\?xml|!doctype|html)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\A\s*```\w*(?=\n)")]
    private static partial Regex Fence();
}
