using TopicBot.Chat.Screens;
using TopicBot.Slack.BlockKit;

namespace TopicBot.Slack.Rendering;

/// <summary>
/// A screen's body as rich text, in which a string is only ever a string: Slack looks for no markup or mentions in it.
/// </summary>
internal sealed class RichTextRenderer(string command)
{
    private const int LongestHeader = 150;
    private const int LongestPlainText = 3000;
    private const int LongestAddress = 3000;

    private static readonly InlineStyle Bold = new(Bold: true);
    private static readonly InlineStyle Italic = new(Italic: true);
    private static readonly InlineStyle Code = new(Code: true);

    /// <summary>Null for a block with nothing in it, which Slack would refuse.</summary>
    public LayoutBlock? Render(ScreenBlock block) => block switch
    {
        Heading heading when AsPlainText(heading.Text, LongestHeader) is { } text => new HeaderBlock(text),
        SmallPrint note when AsPlainText(note.Text, LongestPlainText) is { } text => new ContextBlock(text),
        _ => RenderRich(block),
    };

    public RichTextBlock? RenderRich(ScreenBlock block) => block switch
    {
        Heading heading => Rich(Section(heading.Text, Bold)),
        SmallPrint note => Rich(Section(note.Text, Italic)),
        Paragraph paragraph => Rich(Section(paragraph.Text)),
        ItemList { Bulleted: true } listing => Rich(Section(listing.Caption), Bullets(listing.Items)),
        ItemList listing => Rich(Section(listing.Caption), Section(RichText.Join("\n", listing.Items))),
        BarChart { Rows.Count: 0 } => null,
        BarChart bars => Rich(new RichPreformatted(new InlineText(bars.Draw()))),
        _ => throw new ArgumentOutOfRangeException(nameof(block), block, null),
    };

    public string Plain(RichText text) => string.Concat(text.Spans.Select(Plain));

    private string Plain(TextSpan span) => span is CommandSpan name ? $"{command} {name.Subcommand}".TrimEnd() : span.Plain;

    // Headers and small print take plain text only.
    private PlainText? AsPlainText(RichText text, int longest)
    {
        if (!text.Spans.All(span => span is LiteralSpan or CommandSpan))
        {
            return null;
        }

        var plain = Plain(text);
        if (plain.Length > longest || string.IsNullOrWhiteSpace(plain))
        {
            return null;
        }

        return new(plain);
    }

    private static RichTextBlock? Rich(params RichTextPart?[] parts)
    {
        var present = parts.OfType<RichTextPart>().ToList();
        return present.Count == 0 ? null : new(present);
    }

    private RichList? Bullets(IEnumerable<RichText> items)
    {
        var present = items.Select(item => Section(item)).OfType<RichTextPart>().ToList();
        return present.Count == 0 ? null : new(present);
    }

    private RichSection? Section(RichText? text, InlineStyle? style = null)
    {
        if (text is null || text.Spans.Count == 0)
        {
            return null;
        }

        return new([.. text.Spans.Select(span => Render(span, style))]);
    }

    private InlineElement Render(TextSpan span, InlineStyle? style) => span switch
    {
        LiteralSpan { Style: TextStyle.Bold } => new InlineText(span.Plain) { Style = Bold },
        LiteralSpan { Style: TextStyle.Code } or CommandSpan => new InlineText(Plain(span)) { Style = Code },
        LinkSpan { Address.AbsoluteUri: { Length: <= LongestAddress } address } =>
            new InlineLink(address, span.Plain) { Style = style },
        MentionSpan mention => new InlineUser(mention.MemberId),
        MomentSpan moment => new InlineDate(moment.At.ToInstant().ToUnixTimeSeconds(), "{date_long} at {time}", moment.Plain),
        _ => new InlineText(span.Plain) { Style = style },
    };
}
