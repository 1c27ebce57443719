using System.Text.Json.Serialization;

namespace TopicBot.Slack.BlockKit;

/// <summary>The blocks that the bot uses in messages and modals.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(HeaderBlock), "header")]
[JsonDerivedType(typeof(RichTextBlock), "rich_text")]
[JsonDerivedType(typeof(ContextBlock), "context")]
[JsonDerivedType(typeof(SectionBlock), "section")]
[JsonDerivedType(typeof(ActionsBlock), "actions")]
[JsonDerivedType(typeof(InputBlock), "input")]
internal abstract record LayoutBlock
{
    public string? BlockId { get; init; }
}

internal sealed record HeaderBlock(PlainText Text) : LayoutBlock;

internal sealed record RichTextBlock(params IReadOnlyList<RichTextPart> Elements) : LayoutBlock;

internal sealed record ContextBlock(params IReadOnlyList<PlainText> Elements) : LayoutBlock;

internal sealed record SectionBlock(PlainText Text, InteractiveElement Accessory) : LayoutBlock;

internal sealed record ActionsBlock(params IReadOnlyList<InteractiveElement> Elements) : LayoutBlock;

internal sealed record InputBlock(PlainText Label, InteractiveElement Element, bool Optional, PlainText? Hint) : LayoutBlock;
