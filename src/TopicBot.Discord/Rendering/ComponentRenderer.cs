using Discord;
using TopicBot.Chat.Screens;
using ButtonStyle = TopicBot.Chat.Screens.ButtonStyle;
using DiscordButtonStyle = Discord.ButtonStyle;

namespace TopicBot.Discord.Rendering;

/// <summary>A screen's pickers and buttons, as rows of components.</summary>
internal static class ComponentRenderer
{
    public const int ChoicesPerSelect = SelectMenuBuilder.MaxOptionCount;

    private const int ButtonsPerRow = ActionRowBuilder.MaxChildCount;
    private const int LongestLabel = 100;
    private const int LongestPrompt = 46;
    private const int LongestRangeEnd = 24;

    /// <summary>How many components <see cref="Rows"/> makes, the rows included.</summary>
    public static int Count(Screen screen) =>
        screen.Pickers.Sum(picker => 2 * ChunkCount(picker.Choices.Count, ChoicesPerSelect))
        + screen.Buttons.Count + ChunkCount(screen.Buttons.Count, ButtonsPerRow);

    public static IEnumerable<ActionRowBuilder> Rows(Screen screen)
    {
        List<ActionRowBuilder> rows = [];
        foreach (var picker in screen.Pickers)
        {
            foreach (var part in picker.Choices.Chunk(ChoicesPerSelect))
            {
                rows.Add(new(Select(picker, part, $"s{rows.Count}")));
            }
        }

        var buttons = screen.Buttons.Select(IMessageComponentBuilder (button, index) => Button(button, $"b{index}"));
        rows.AddRange(buttons.Chunk(ButtonsPerRow).Select(row => new ActionRowBuilder(row)));
        return rows;
    }

    public static string RouteOf(string customId)
    {
        var end = customId.LastIndexOf('#');
        return end < 0 ? customId : customId[..end];
    }

    public static SelectMenuOptionBuilder Option(PickerChoice choice) =>
        new(Label(choice.Label), choice.Value, string.IsNullOrWhiteSpace(choice.Group) ? null : Label(choice.Group));

    /// <summary>Discord refuses a label that is too long, and one that is blank.</summary>
    public static string Label(string text, int length = LongestLabel)
    {
        var label = TextClipper.Line(text, length).Trim();
        return label.Length > 0 ? label : "…";
    }

    // Controls may share a route, but not a custom id.
    private static string CustomId(string route, string position) => $"{route}#{position}";

    private static SelectMenuBuilder Select(Picker picker, PickerChoice[] part, string position) => new(
        CustomId(picker.Route, position),
        [.. part.Select(Option)],
        Placeholder(picker, part),
        maxValues: picker.Several ? part.Length : 1);

    /// <summary>Where a picker takes several selects, each says where it begins and ends.</summary>
    private static string Placeholder(Picker picker, PickerChoice[] part)
    {
        if (part.Length == picker.Choices.Count)
        {
            return Label(picker.Prompt);
        }

        var prompt = Label(picker.Prompt, LongestPrompt);
        if (part.Length == 1)
        {
            return $"{prompt}: {Label(part[0].Label, 2 * LongestRangeEnd)}";
        }

        return $"{prompt}: {Label(part[0].Label, LongestRangeEnd)} to {Label(part[^1].Label, LongestRangeEnd)}";
    }

    private static ButtonBuilder Button(Button button, string position) => new(
        Label(button.Label, ButtonBuilder.MaxButtonLabelLength),
        CustomId(button.Route, position),
        button.Style switch
        {
            ButtonStyle.Primary => DiscordButtonStyle.Primary,
            ButtonStyle.Danger => DiscordButtonStyle.Danger,
            _ => DiscordButtonStyle.Secondary,
        });

    private static int ChunkCount(int count, int size) => (count + size - 1) / size;
}
