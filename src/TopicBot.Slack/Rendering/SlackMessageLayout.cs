using TopicBot.Chat.Screens;
using TopicBot.Slack.BlockKit;
using TopicBot.Slack.Client;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Rendering;

/// <summary>Lays a screen out in blocks, and knows how much Slack takes.</summary>
internal sealed class SlackMessageLayout(SlackSettings settings)
{
    private const int MostBlocks = 50;

    // Slack documents no total for a message's text, but has been seen to refuse 11,341 characters, so this keeps well clear.
    private const int MostCharacters = 8_000;

    // Slack's 250 kB for a modal, less its title and metadata.
    private const int MostBytes = 240_000;
    private const int LongestNotification = 200;

    private readonly RichTextRenderer prose = new(settings.Command);

    /// <summary>The id of a post's first block, by which the post is found again.</summary>
    public static string MarkerId(string key) => $"post:{key}";

    /// <summary>Any screen may end up in a message or in a modal, so it must fit both.</summary>
    public bool Fits(Screen screen)
    {
        var blocks = Blocks(screen);
        return blocks.Count <= MostBlocks
            && blocks.Sum(Length) <= MostCharacters
            && SlackJson.ToBytes(blocks).Length <= MostBytes;
    }

    public List<LayoutBlock> Blocks(Screen screen) =>
        [.. screen.Body.Select(prose.Render).OfType<LayoutBlock>(), .. ControlRenderer.Render(screen)];

    public SlackMessage Message(Screen screen, string? key = null)
    {
        var blocks = Blocks(screen);
        if (key is null)
        {
            return new(Notification(screen), blocks);
        }

        // Slack refuses an edit that leaves a post with no rich text, as the last part of a long one might be left.
        if (!blocks.OfType<RichTextBlock>().Any() && screen.Body.Select(prose.RenderRich).FirstOrDefault() is { } rich)
        {
            blocks[0] = rich;
        }

        blocks[0] = blocks[0] with { BlockId = MarkerId(key) };
        return new(Notification(screen), blocks);
    }

    // Shown in notifications only. It is the one string that Slack reads as markup.
    private string Notification(Screen screen)
    {
        var lines = screen.Body.Select(HeadlineOf).OfType<RichText>().Take(2);
        return PlainText.Line(string.Join(" · ", lines.Select(prose.Plain)), LongestNotification).Text
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);
    }

    private static RichText? HeadlineOf(ScreenBlock block) => block switch
    {
        Heading heading => heading.Text,
        Paragraph paragraph => paragraph.Text,
        ItemList listing => listing.Caption,
        _ => null,
    };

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
