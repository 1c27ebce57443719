using System.Text.Json.Serialization;

namespace TopicBot.Slack.BlockKit;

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
internal abstract record InteractiveElement(string ActionId);

internal sealed record ButtonElement(string ActionId, PlainText Text, string? Style) : InteractiveElement(ActionId);

/// <summary>Has options or groups of them, never both.</summary>
internal abstract record SelectElement(string ActionId) : InteractiveElement(ActionId)
{
    public PlainText? Placeholder { get; init; }

    public IReadOnlyList<SelectOption>? Options { get; init; }

    public IReadOnlyList<OptionGroup>? OptionGroups { get; init; }
}

internal sealed record SingleSelect(string ActionId, SelectOption? InitialOption = null) : SelectElement(ActionId);

internal sealed record MultiSelect(string ActionId) : SelectElement(ActionId);

internal sealed record SelectOption(PlainText Text, string Value);

internal sealed record OptionGroup(PlainText Label, IReadOnlyList<SelectOption> Options);

internal sealed record TextBox(string ActionId, bool Multiline, string? InitialValue, PlainText? Placeholder)
    : InteractiveElement(ActionId);

internal sealed record DateTimePicker(string ActionId, long? InitialDateTime) : InteractiveElement(ActionId);

internal sealed record UsersSelect(string ActionId) : InteractiveElement(ActionId);

internal sealed record ChannelSelect(string ActionId, ChannelFilter Filter) : InteractiveElement(ActionId);

internal sealed record ChannelFilter(params IReadOnlyList<string> Include);

internal sealed record FilePicker(string ActionId, int MaxFiles) : InteractiveElement(ActionId);
