using System.Text.Json.Serialization;
using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

// The parts of Block Kit that the bot uses. None takes mrkdwn, which has no way to escape what a user wrote.
internal sealed record Message(string Text, IReadOnlyList<KitBlock> Blocks)
{
    public string? Channel { get; init; }

    public string? Ts { get; init; }

    public string? User { get; init; }

    public string? ResponseType { get; init; }

    public bool? ReplaceOriginal { get; init; }

    /// <summary>Keeps Slack from finding mentions and links in <see cref="Text"/>.</summary>
    public string Parse { get; } = "none";

    public bool? Mrkdwn { get; private init; }

    public bool? UnfurlLinks { get; private init; }

    public bool? UnfurlMedia { get; private init; }

    /// <summary>A menu with sixty links would otherwise grow a preview for each.</summary>
    public Message WithoutPreviews() => this with { Mrkdwn = false, UnfurlLinks = false, UnfurlMedia = false };
}

internal sealed record Modal(PlainText Title, IReadOnlyList<KitBlock> Blocks, string CallbackId, string PrivateMetadata)
{
    public string Type { get; } = "modal";

    public PlainText? Submit { get; init; }

    public PlainText? Close { get; init; }
}

internal sealed record PlainText(string Text)
{
    public string Type { get; } = "plain_text";

    public bool Emoji { get; }

    /// <summary>One line that fits, and never an empty one, which Slack refuses.</summary>
    public static PlainText Line(string text, int length) =>
        new(TextClipper.Line(text, length) is var line && string.IsNullOrWhiteSpace(line) ? "…" : line);
}

[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(HeaderBlock), "header")]
[JsonDerivedType(typeof(RichTextBlock), "rich_text")]
[JsonDerivedType(typeof(ContextBlock), "context")]
[JsonDerivedType(typeof(SectionBlock), "section")]
[JsonDerivedType(typeof(ActionsBlock), "actions")]
[JsonDerivedType(typeof(InputBlock), "input")]
internal abstract record KitBlock
{
    public string? BlockId { get; init; }
}

internal sealed record HeaderBlock(PlainText Text) : KitBlock;

internal sealed record RichTextBlock(params IReadOnlyList<RichPart> Elements) : KitBlock;

internal sealed record ContextBlock(params IReadOnlyList<PlainText> Elements) : KitBlock;

internal sealed record SectionBlock(PlainText Text, Element Accessory) : KitBlock;

internal sealed record ActionsBlock(params IReadOnlyList<Element> Elements) : KitBlock;

internal sealed record InputBlock(PlainText Label, Element Element, bool Optional, PlainText? Hint) : KitBlock;

[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(RichSection), "rich_text_section")]
[JsonDerivedType(typeof(RichList), "rich_text_list")]
[JsonDerivedType(typeof(RichPreformatted), "rich_text_preformatted")]
internal abstract record RichPart;

internal sealed record RichSection(IReadOnlyList<Inline> Elements) : RichPart;

internal sealed record RichList(IReadOnlyList<RichPart> Elements, string Style = "bullet") : RichPart;

internal sealed record RichPreformatted(params IReadOnlyList<Inline> Elements) : RichPart;

[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(InlineText), "text")]
[JsonDerivedType(typeof(InlineLink), "link")]
[JsonDerivedType(typeof(InlineUser), "user")]
[JsonDerivedType(typeof(InlineDate), "date")]
internal abstract record Inline
{
    public InlineStyle? Style { get; init; }
}

internal sealed record InlineStyle(bool? Bold = null, bool? Italic = null, bool? Code = null);

internal sealed record InlineText(string Text) : Inline;

internal sealed record InlineLink(string Url, string Text) : Inline;

internal sealed record InlineUser(string UserId) : Inline;

internal sealed record InlineDate(long Timestamp, string Format, string Fallback) : Inline;
