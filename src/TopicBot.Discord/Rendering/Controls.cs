using Discord;
using TopicBot.Chat.Screens;
using ButtonStyle = TopicBot.Chat.Screens.ButtonStyle;
using Look = Discord.ButtonStyle;

namespace TopicBot.Discord;

/// <summary>A screen's pickers and buttons, as rows of components.</summary>
internal static class Controls
{
    public const int ChoicesPerSelect = SelectMenuBuilder.MaxOptionCount;

    private const int ButtonsPerRow = ActionRowBuilder.MaxChildCount;
    private const int LongestLabel = 100;
    private const int LongestPrompt = 46;
    private const int LongestLandmark = 24;

    /// <summary>How many components <see cref="Rows"/> makes, the rows included.</summary>
    public static int Count(Screen screen) =>
        screen.Pickers.Sum(picker => 2 * Parts(picker.Choices.Count, ChoicesPerSelect))
        + screen.Buttons.Count + Parts(screen.Buttons.Count, ButtonsPerRow);

    public static IEnumerable<ActionRowBuilder> Rows(Screen screen)
    {
        var selects = screen.Pickers
            .SelectMany(picker => picker.Choices.Chunk(ChoicesPerSelect), (picker, part) => (picker, part))
            .Select((select, index) => new ActionRowBuilder(Select(select.picker, select.part, $"s{index}")));
        var buttons = screen.Buttons
            .Select(IMessageComponentBuilder (button, index) => Button(button, $"b{index}"))
            .Chunk(ButtonsPerRow)
            .Select(row => new ActionRowBuilder(row));
        return selects.Concat(buttons);
    }

    public static string RouteOf(string customId) => customId.LastIndexOf('#') is >= 0 and var end ? customId[..end] : customId;

    public static SelectMenuOptionBuilder Option(PickerChoice choice) =>
        new(Label(choice.Label), choice.Value, string.IsNullOrWhiteSpace(choice.Group) ? null : Label(choice.Group));

    /// <summary>Discord refuses a label that is too long, and one that is blank.</summary>
    public static string Label(string text, int length = LongestLabel) =>
        TextClipper.Line(text, length).Trim() is { Length: > 0 } label ? label : "…";

    // Controls may share a route, but not a custom id.
    private static string CustomId(string route, string position) => $"{route}#{position}";

    private static SelectMenuBuilder Select(Picker picker, PickerChoice[] part, string position) => new(
        CustomId(picker.Route, position),
        [.. part.Select(Option)],
        part.Length == picker.Choices.Count ? Label(picker.Prompt) : $"{Label(picker.Prompt, LongestPrompt)}: {Extent(part)}",
        maxValues: picker.Several ? part.Length : 1);

    /// <summary>As on the spine of an encyclopaedia: where this part begins and ends.</summary>
    private static string Extent(PickerChoice[] part) => part.Length == 1
        ? Label(part[0].Label, 2 * LongestLandmark)
        : $"{Label(part[0].Label, LongestLandmark)} to {Label(part[^1].Label, LongestLandmark)}";

    private static ButtonBuilder Button(Button button, string position) => new(
        Label(button.Label, ButtonBuilder.MaxButtonLabelLength),
        CustomId(button.Route, position),
        button.Style switch
        {
            ButtonStyle.Primary => Look.Primary,
            ButtonStyle.Danger => Look.Danger,
            _ => Look.Secondary,
        });

    private static int Parts(int count, int size) => (count + size - 1) / size;
}
