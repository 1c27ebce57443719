using System.Text.Json.Serialization;

namespace TopicBot.Slack.BlockKit;

/// <summary>A paragraph, list or code box within a rich text block.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(RichSection), "rich_text_section")]
[JsonDerivedType(typeof(RichList), "rich_text_list")]
[JsonDerivedType(typeof(RichPreformatted), "rich_text_preformatted")]
internal abstract record RichTextPart;

internal sealed record RichSection(IReadOnlyList<InlineElement> Elements) : RichTextPart;

internal sealed record RichList(IReadOnlyList<RichTextPart> Elements, string Style = "bullet") : RichTextPart;

internal sealed record RichPreformatted(params IReadOnlyList<InlineElement> Elements) : RichTextPart;
