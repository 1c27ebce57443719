using System.Globalization;
using System.Runtime.CompilerServices;

namespace TopicBot.Rounds.Chat;

/// <summary>
/// One line, written as an interpolated string: <c>$"{Text.Bold(title)} closes {new Moment(deadline)}."</c>
/// Markup exists only as <see cref="Span"/> types, so no string can become any. A string in a hole counts as
/// a user's, and is cut to one line of bearable length.
/// </summary>
[InterpolatedStringHandler]
public sealed class Text(int literalLength, int formattedCount)
{
    private const int LongestName = 160;
    private const int LongestSentence = 700;

    private readonly List<Span> spans = new(2 * formattedCount + Math.Sign(literalLength));

    public IReadOnlyList<Span> Spans => spans;

    public static Span Bold(string value) => new Words(Name(value), WordStyle.Bold);

    public static Span Code(string value) => new Words(value, WordStyle.Code);

    public static Span Link(string label, Uri address) => new Link(Name(label), address);

    /// <summary>A whole sentence that was put together elsewhere and may quote users.</summary>
    public static Text Sentence(string value) => $"{new Words(Clip.Line(value, LongestSentence))}";

    public static Text Join(string separator, IEnumerable<Text> parts)
    {
        Text joined = $"";
        foreach (var part in parts)
        {
            joined = joined.spans.Count == 0 ? part : $"{joined}{new Words(separator)}{part}";
        }

        return joined;
    }

    public void AppendLiteral(string value) => AppendFormatted(new Words(value));

    public void AppendFormatted(string? value) => AppendLiteral(Name(value ?? ""));

    public void AppendFormatted(int value) => AppendLiteral(value.ToString(CultureInfo.InvariantCulture));

    public void AppendFormatted(double value, string format) =>
        AppendLiteral(value.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(Text? text) => text?.spans.ForEach(AppendFormatted);

    public void AppendFormatted(Span span)
    {
        // Neighbours are joined, so that an adapter's escaping sees a sequence that straddles them.
        if (span is Words next && spans is [.., Words last] && last.Style == next.Style)
        {
            spans[^1] = last with { Value = last.Value + next.Value };
        }
        else if (span.Plain.Length > 0)
        {
            spans.Add(span);
        }
    }

    public override string ToString() => string.Concat(spans.Select(span => span.Plain));

    private static string Name(string value) => Clip.Line(value, LongestName);
}
