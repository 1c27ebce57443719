using System.Text.Json.Serialization;

namespace TopicBot.Slack;

/// <summary>Block Kit's interactive elements.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(ButtonElement), "button")]
[JsonDerivedType(typeof(SingleSelect), "static_select")]
[JsonDerivedType(typeof(MultiSelect), "multi_static_select")]
[JsonDerivedType(typeof(TextBox), "plain_text_input")]
[JsonDerivedType(typeof(DateTimePicker), "datetimepicker")]
[JsonDerivedType(typeof(UsersSelect), "multi_users_select")]
[JsonDerivedType(typeof(ChannelSelect), "conversations_select")]
[JsonDerivedType(typeof(FilePicker), "file_input")]
internal abstract record Element(string ActionId);

internal sealed record ButtonElement(string ActionId, PlainText Text, string? Style) : Element(ActionId);

/// <summary>Has options or groups of them, never both.</summary>
internal abstract record Select(string ActionId) : Element(ActionId)
{
    public PlainText? Placeholder { get; init; }

    public IReadOnlyList<Option>? Options { get; init; }

    public IReadOnlyList<OptionGroup>? OptionGroups { get; init; }
}

internal sealed record SingleSelect(string ActionId, Option? InitialOption = null) : Select(ActionId);

internal sealed record MultiSelect(string ActionId) : Select(ActionId);

internal sealed record Option(PlainText Text, string Value);

internal sealed record OptionGroup(PlainText Label, IReadOnlyList<Option> Options);

internal sealed record TextBox(string ActionId, bool Multiline, string? InitialValue, PlainText? Placeholder) : Element(ActionId);

internal sealed record DateTimePicker(string ActionId, long? InitialDateTime) : Element(ActionId);

internal sealed record UsersSelect(string ActionId) : Element(ActionId);

internal sealed record ChannelSelect(string ActionId, ChannelFilter Filter) : Element(ActionId);

internal sealed record ChannelFilter(params IReadOnlyList<string> Include);

internal sealed record FilePicker(string ActionId, int MaxFiles) : Element(ActionId);
