using System.Text.Json.Serialization;

namespace TopicBot.Slack.BlockKit;

/// <summary>A run of text, a link, a mention or a date within rich text.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(InlineText), "text")]
[JsonDerivedType(typeof(InlineLink), "link")]
[JsonDerivedType(typeof(InlineUser), "user")]
[JsonDerivedType(typeof(InlineDate), "date")]
internal abstract record InlineElement
{
    public InlineStyle? Style { get; init; }
}

internal sealed record InlineStyle(bool? Bold = null, bool? Italic = null, bool? Code = null);

internal sealed record InlineText(string Text) : InlineElement;

internal sealed record InlineLink(string Url, string Text) : InlineElement;

internal sealed record InlineUser(string UserId) : InlineElement;

internal sealed record InlineDate(long Timestamp, string Format, string Fallback) : InlineElement;
