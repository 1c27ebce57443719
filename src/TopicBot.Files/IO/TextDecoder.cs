using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.IO;

/// <summary>Turns bytes into text whose lines end in a line feed.</summary>
internal static partial class TextDecoder
{
    private const char LostCharacter = '\uFFFD';

    private static readonly Encoding[] EncodingsWithMark =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static string Read(SourceFile source, ParseDiagnostics diagnostics)
    {
        var text = Decode(source, diagnostics).TrimEnd('\0', '\u001A');
        if (text.Contains('\0')
            || text.StartsWith("%PDF-", StringComparison.Ordinal)
            || text.StartsWith(@"{\rtf", StringComparison.Ordinal))
        {
            throw SourceRefusals.Unsupported(source, "is neither plain text nor an Excel workbook");
        }

        if (Markup().IsMatch(text))
        {
            throw SourceRefusals.Unsupported(source, "is JSON, XML or a web page");
        }

        var firstLost = text.IndexOf(LostCharacter);
        if (firstLost >= 0)
        {
            var line = text.AsSpan(0, firstLost).Count('\n') + 1;
            diagnostics.Warn($"{source.Name}, line {line}", "a character was lost when the text was saved (�).");
        }

        return WithoutFence(text.Replace("\r\n", "\n").Replace('\r', '\n'));
    }

    /// <summary>
    /// Text copied from a chat may come in a code block. Its first line stays, empty, so that lines keep their numbers.
    /// </summary>
    private static string WithoutFence(string text)
    {
        var fence = Fence().Match(text);
        if (!fence.Success || !text.TrimEnd().EndsWith("\n```", StringComparison.Ordinal))
        {
            return text;
        }

        return text.TrimEnd()[fence.Length..^3];
    }

    private static string Decode(SourceFile source, ParseDiagnostics diagnostics)
    {
        var bytes = source.Content.Span;
        foreach (var encoding in EncodingsWithMark)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding.GetString(bytes[encoding.Preamble.Length..]);
            }
        }

        return UnmarkedUtf16(bytes)?.GetString(bytes) ?? MostlyUtf8(bytes) ?? CodePageDecoder.Read(source, diagnostics);
    }

    /// <summary>One stray byte does not make a code page of a file whose other accents are sound UTF-8.</summary>
    private static string? MostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        if (Utf8.IsValid(bytes))
        {
            return text;
        }

        var lost = text.AsSpan().Count(LostCharacter);
        var pastAscii = text.Count(letter => !char.IsAscii(letter));
        return lost * 3 < pastAscii ? text : null;
    }

    /// <summary>Spaces, digits and separators have a zero byte in UTF-16, always on the same side.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, 1024)];
        var zerosBySide = new int[2];
        for (var at = 0; at < sample.Length; at++)
        {
            if (sample[at] == 0)
            {
                zerosBySide[at % 2]++;
            }
        }

        var hasManyZeros = zerosBySide.Max() * 16 > sample.Length;
        var areOnOneSide = zerosBySide.Min() * 8 <= zerosBySide.Max();
        if (!hasManyZeros || !areOnOneSide)
        {
            return null;
        }

        if (zerosBySide[1] > zerosBySide[0])
        {
            return Encoding.Unicode;
        }

        return Encoding.BigEndianUnicode;
    }

    [GeneratedRegex(@"\A\s*(?:(?:\[\s*)?\{\s*""\w+""\s*:|<(?:\?xml|!doctype|html)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\A\s*```\w*(?=\n)")]
    private static partial Regex Fence();
}
