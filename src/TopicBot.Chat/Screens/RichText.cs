using System.Globalization;
using System.Runtime.CompilerServices;

namespace TopicBot.Chat.Screens;

/// <summary>
/// One line, written as an interpolated string: <c>$"{Text.Bold(title)} closes {new Moment(deadline)}."</c>
/// Markup exists only as <see cref="TextSpan"/> types, so no string can become any. A string in a hole counts as
/// a user's, and is cut to one line of bearable length.
/// </summary>
[InterpolatedStringHandler]
public sealed class RichText(int literalLength, int formattedCount)
{
    private const int LongestName = 160;
    private const int LongestSentence = 700;

    private readonly List<TextSpan> spans = new(2 * formattedCount + Math.Sign(literalLength));

    public IReadOnlyList<TextSpan> Spans => spans;

    public static TextSpan Bold(string value) => new LiteralSpan(Name(value), TextStyle.Bold);

    public static TextSpan Code(string value) => new LiteralSpan(value, TextStyle.Code);

    public static TextSpan Link(string label, Uri address) => new LinkSpan(Name(label), address);

    /// <summary>A whole sentence that was put together elsewhere and may quote users.</summary>
    public static RichText Sentence(string value) => $"{new LiteralSpan(TextClipper.Line(value, LongestSentence))}";

    public static RichText Join(string separator, IEnumerable<RichText> parts)
    {
        RichText joined = $"";
        foreach (var part in parts)
        {
            joined = joined.spans.Count == 0 ? part : $"{joined}{new LiteralSpan(separator)}{part}";
        }

        return joined;
    }

    public void AppendLiteral(string value) => AppendFormatted(new LiteralSpan(value));

    public void AppendFormatted(string? value) => AppendLiteral(Name(value ?? ""));

    public void AppendFormatted(int value) => AppendLiteral(value.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(double value, string format) =>
        AppendLiteral(value.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(RichText? text) => text?.spans.ForEach(AppendFormatted);

    public void AppendFormatted(TextSpan span)
    {
        // Neighbours are joined, so that an adapter's escaping sees a sequence that straddles them.
        if (span is LiteralSpan next && spans is [.., LiteralSpan last] && last.Style == next.Style)
        {
            spans[^1] = last with { Value = last.Value + next.Value };
        }
        else if (span.Plain.Length > 0)
        {
            spans.Add(span);
        }
    }

    public override string ToString() => string.Concat(spans.Select(span => span.Plain));

    private static string Name(string value) => TextClipper.Line(value, LongestName);
}
