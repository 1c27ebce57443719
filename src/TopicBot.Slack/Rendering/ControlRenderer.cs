using System.Security.Cryptography;
using TopicBot.Chat.Screens;
using TopicBot.Slack.BlockKit;

namespace TopicBot.Slack.Rendering;

/// <summary>Pickers and buttons. Each carries its route in its action id, after a number that keeps the ids apart.</summary>
internal static class ControlRenderer
{
    private const int LongestLabel = 75;
    private const int LongestPlaceholder = 150;
    private const char Separator = '|';

    public static List<LayoutBlock> Render(Screen screen)
    {
        var blocks = screen.Pickers.Select(Render).ToList();
        if (screen.Buttons.Count > 0)
        {
            blocks.Add(new ActionsBlock([.. screen.Buttons.Select(Render)]));
        }

        return blocks;
    }

    public static string Route(string actionId) => actionId[(actionId.IndexOf(Separator, StringComparison.Ordinal) + 1)..];

    public static PlainText Placeholder(string text) => PlainText.Line(text, LongestPlaceholder);

    public static SelectOption Option(PickerChoice choice) => new(PlainText.Line(choice.Label, LongestLabel), choice.Value);

    public static SelectElement WithChoices(this SelectElement select, IReadOnlyList<PickerChoice> choices)
    {
        if (choices.All(choice => choice.Group is null))
        {
            return select with { Options = [.. choices.Select(Option)] };
        }

        var groups = choices
            .GroupBy(choice => choice.Group ?? "Other", Option)
            .Select(group => new OptionGroup(PlainText.Line(group.Key, LongestLabel), [.. group]));
        return select with { OptionGroups = [.. groups] };
    }

    private static LayoutBlock Render(Picker picker, int position)
    {
        var actionId = ActionId(picker.Route, position);
        var prompt = Placeholder(picker.Prompt);

        // Under a block id that it has seen, Slack would go on showing the last choice.
        var blockId = RandomNumberGenerator.GetHexString(12);
        if (picker.Several)
        {
            var several = new MultiSelect(actionId) { Placeholder = Placeholder("Choose") };
            return new SectionBlock(prompt, several.WithChoices(picker.Choices)) { BlockId = blockId };
        }

        var single = new SingleSelect(actionId) { Placeholder = prompt };
        return new ActionsBlock(single.WithChoices(picker.Choices)) { BlockId = blockId };
    }

    private static ButtonElement Render(Button button, int position) => new(
        ActionId(button.Route, position),
        PlainText.Line(button.Label, LongestLabel),
        button.Style switch { ButtonStyle.Primary => "primary", ButtonStyle.Danger => "danger", _ => null });

    private static string ActionId(string route, int position) => $"{position}{Separator}{route}";
}
