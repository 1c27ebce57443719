namespace TopicBot.Chat.Screens;

/// <param name="Label">Plain text, which an adapter shortens with <see cref="TextClipper"/>.</param>
/// <param name="Route">
/// At most 80 ASCII characters, to hand back in the click. Two buttons may share one.
/// </param>
public sealed record Button(string Label, string Route, ButtonStyle Style = ButtonStyle.Plain);

public enum ButtonStyle
{
    Plain,
    Primary,
    Danger,
}

/// <summary>
/// A choice among 1 to <see cref="MostChoices"/> things, sent as soon as it is made. Nothing starts out chosen.
/// </summary>
public sealed record Picker(string Prompt, string Route, IReadOnlyList<PickerChoice> Choices)
{
    /// <summary>A longer list is no use on a phone; the bot narrows it by theme or by search first.</summary>
    public const int MostChoices = 100;

    /// <summary>Several may be chosen at once, in no promised order.</summary>
    public bool Several { get; init; }
}

/// <param name="Value">In a picker or a form, at most 64 ASCII characters.</param>
/// <param name="Label">Plain text, which an adapter shortens with <see cref="TextClipper"/>.</param>
/// <param name="Group">A heading shared by neighbouring choices, such as their theme.</param>
public sealed record PickerChoice(string Value, string Label, string? Group = null);
