using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

/// <summary>
/// A screen's body as rich text, in which a string is only ever a string: Slack looks for no markup or mentions in it.
/// </summary>
internal sealed class Prose(string command)
{
    private const int LongestHeader = 150;
    private const int LongestPlainText = 3000;
    private const int LongestAddress = 3000;

    private static readonly InlineStyle Bold = new(Bold: true);
    private static readonly InlineStyle Italic = new(Italic: true);
    private static readonly InlineStyle Code = new(Code: true);

    /// <summary>Null for a block with nothing in it, which Slack would refuse.</summary>
    public KitBlock? Render(ScreenBlock block) => block switch
    {
        Heading heading when Unadorned(heading.Text, LongestHeader) is { } text => new HeaderBlock(text),
        SmallPrint note when Unadorned(note.Text, LongestPlainText) is { } text => new ContextBlock(text),
        _ => RenderRich(block),
    };

    public RichTextBlock? RenderRich(ScreenBlock block) => block switch
    {
        Heading heading => Rich(Section(heading.Text, Bold)),
        SmallPrint note => Rich(Section(note.Text, Italic)),
        Paragraph paragraph => Rich(Section(paragraph.Text)),
        ItemList { Bulleted: true } listing => Rich(Section(listing.Caption), Bullets(listing.Items)),
        ItemList listing => Rich(Section(listing.Caption), Section(RichText.Join("\n", listing.Items))),
        BarChart bars => bars.Rows.Count == 0 ? null : Rich(new RichPreformatted(new InlineText(bars.Draw()))),
        _ => throw new ArgumentOutOfRangeException(nameof(block), block, null),
    };

    public string Plain(RichText text) => string.Concat(text.Spans.Select(Plain));

    private string Plain(TextSpan span) => span is CommandSpan name ? $"{command} {name.Subcommand}".TrimEnd() : span.Plain;

    // Headers and small print take plain text only.
    private PlainText? Unadorned(RichText text, int longest) =>
        text.Spans.All(span => span is LiteralSpan or CommandSpan) && Plain(text) is var plain
        && plain.Length <= longest && !string.IsNullOrWhiteSpace(plain)
            ? new(plain)
            : null;

    private static RichTextBlock? Rich(params RichPart?[] parts) =>
        parts.OfType<RichPart>().ToList() is [_, ..] present ? new(present) : null;

    private RichList? Bullets(IEnumerable<RichText> items) =>
        items.Select(item => Section(item)).OfType<RichPart>().ToList() is [_, ..] present ? new(present) : null;

    private RichSection? Section(RichText? text, InlineStyle? style = null) =>
        text is { Spans.Count: > 0 } ? new([.. text.Spans.Select(span => Render(span, style))]) : null;

    private Inline Render(TextSpan span, InlineStyle? style) => span switch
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
