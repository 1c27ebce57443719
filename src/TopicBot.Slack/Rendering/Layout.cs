using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

/// <summary>Lays a screen out in blocks, and knows how much Slack takes.</summary>
internal sealed class Layout(SlackSettings settings)
{
    private const int MostBlocks = 50;

    // Slack documents no total for a message's text, but has been seen to refuse 11,341 characters, so this keeps well clear.
    private const int MostCharacters = 8_000;

    // Slack's 250 kB for a modal, less its title and metadata.
    private const int MostBytes = 240_000;
    private const int LongestNotification = 200;

    private readonly Prose prose = new(settings.Command);

    /// <summary>The id of a post's first block, by which the post is found again.</summary>
    public static string Mark(string key) => $"post:{key}";

    /// <summary>Any screen may end up in a message or in a modal, so it must fit both.</summary>
    public bool Fits(Screen screen) =>
        Blocks(screen) is { Count: <= MostBlocks } blocks
        && blocks.Sum(Length) <= MostCharacters
        && Wire.ToBytes(blocks).Length <= MostBytes;

    public List<KitBlock> Blocks(Screen screen) =>
        [.. screen.Body.Select(prose.Render).OfType<KitBlock>(), .. Controls.Render(screen)];

    public Message Message(Screen screen, string? key = null)
    {
        var blocks = Blocks(screen);
        if (key is not null)
        {
            // Slack refuses an edit that leaves a post with no rich text, as the last part of a long one might be left.
            var first = blocks.OfType<RichTextBlock>().Any() ? null : screen.Body.Select(prose.RenderRich).FirstOrDefault();
            blocks[0] = (first ?? blocks[0]) with { BlockId = Mark(key) };
        }

        return new(Notification(screen), blocks);
    }

    // Shown in notifications only. It is the one string that Slack reads as markup.
    private string Notification(Screen screen)
    {
        var lines = screen.Body
            .Select(block => (block as Heading)?.Text ?? (block as Paragraph)?.Text ?? (block as ItemList)?.Caption)
            .OfType<RichText>()
            .Take(2);
        return PlainText.Line(string.Join(" · ", lines.Select(prose.Plain)), LongestNotification).Text
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);
    }

    private static int Length(object part) => part switch
    {
        HeaderBlock header => header.Text.Text.Length,
        SectionBlock section => section.Text.Text.Length,
        ContextBlock context => context.Elements.Sum(element => element.Text.Length),
        RichTextBlock rich => rich.Elements.Sum(Length),
        RichList list => list.Elements.Sum(Length),
        RichSection section => section.Elements.Sum(Length),
        RichPreformatted preformatted => preformatted.Elements.Sum(Length),
        InlineText text => text.Text.Length,
        InlineLink link => link.Text.Length + link.Url.Length,
        InlineUser user => user.UserId.Length,
        InlineDate date => date.Fallback.Length,
        _ => 0,
    };
}
