using System.Security.Cryptography;
using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

/// <summary>Pickers and buttons. Each carries its route in its action id, after a number that keeps the ids apart.</summary>
internal static class Controls
{
    private const int LongestLabel = 75;
    private const int LongestPlaceholder = 150;
    private const char Separator = '|';

    public static IEnumerable<KitBlock> Render(Screen screen) =>
        screen.Pickers.Select(Render)
            .Concat(screen.Buttons.Count == 0 ? [] : [new ActionsBlock([.. screen.Buttons.Select(Render)])]);

    public static string Route(string actionId) => actionId[(actionId.IndexOf(Separator, StringComparison.Ordinal) + 1)..];

    public static PlainText Placeholder(string text) => PlainText.Line(text, LongestPlaceholder);

    public static Option Option(PickerChoice choice) => new(PlainText.Line(choice.Label, LongestLabel), choice.Value);

    public static Select Offering(this Select select, IReadOnlyList<PickerChoice> choices) => choices.All(
        choice => choice.Group is null)
        ? select with { Options = [.. choices.Select(Option)] }
        : select with
        {
            OptionGroups =
            [
                .. choices.GroupBy(choice => choice.Group ?? "Other", Option)
                    .Select(group => new OptionGroup(PlainText.Line(group.Key, LongestLabel), [.. group])),
            ],
        };

    private static KitBlock Render(Picker picker, int position)
    {
        var id = ActionId(picker.Route, position);
        var prompt = Placeholder(picker.Prompt);
        KitBlock block = picker.Several
            ? new SectionBlock(prompt, new MultiSelect(id) { Placeholder = Placeholder("Choose") }.Offering(picker.Choices))
            : new ActionsBlock(new SingleSelect(id) { Placeholder = prompt }.Offering(picker.Choices));

        // Under a block id that it has seen, Slack would go on showing the last choice.
        return block with { BlockId = RandomNumberGenerator.GetHexString(12) };
    }

    private static ButtonElement Render(Button button, int position) => new(
        ActionId(button.Route, position),
        PlainText.Line(button.Label, LongestLabel),
        button.Style switch { ButtonStyle.Primary => "primary", ButtonStyle.Danger => "danger", _ => null });

    private static string ActionId(string route, int position) => $"{position}{Separator}{route}";
}
