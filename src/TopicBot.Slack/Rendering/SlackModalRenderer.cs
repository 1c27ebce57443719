using TopicBot.Chat.Screens;
using TopicBot.Slack.BlockKit;

namespace TopicBot.Slack.Rendering;

/// <summary>Builds modals. Slack hands each one's metadata back with whatever happens in it.</summary>
internal static class SlackModalRenderer
{
    private const string DefaultTitle = "Topics";
    private const int LongestTitle = 24;
    private const int LongestLabel = 2000;

    /// <summary>Holds the place of an answer that is slow to come.</summary>
    public static SlackModal Waiting(string? title, string metadata) =>
        Dialog(title, [new ContextBlock(new PlainText("Working on it…"))], metadata) with { CallbackId = "waiting" };

    public static SlackModal Dialog(string? title, IReadOnlyList<LayoutBlock> blocks, string metadata) =>
        new(Title(title ?? DefaultTitle), blocks, "screen", metadata) { Close = Title("Close") };

    public static SlackModal Form(Form form, string metadata) =>
        new(Title(form.Title), [.. form.Fields.Select(Input)], form.Route, metadata) { Submit = Title(form.Submit) };

    private static PlainText Title(string text) => PlainText.Line(text, LongestTitle);

    private static InputBlock Input(FormField field) =>
        new(PlainText.Line(field.Label, LongestLabel), Element(field), !field.Required, Hint(field)) { BlockId = field.Name };

    // The bot's hint for a moment tells how to type one, which a date picker makes needless.
    private static PlainText? Hint(FormField field) =>
        field is { Hint.Length: > 0, Kind: not FieldKind.Moment } ? PlainText.Line(field.Hint, LongestLabel) : null;

    private static InteractiveElement Element(FormField field) => field.Kind switch
    {
        FieldKind.Line => TextBox(field, field.Value?.ReplaceLineEndings(" ")),
        FieldKind.Lines => TextBox(field, field.Value),
        FieldKind.Choice => new SingleSelect(field.Name, Chosen(field)).WithChoices(field.Choices),
        FieldKind.Moment => new DateTimePicker(field.Name, field.Moment?.ToUnixTimeSeconds()),
        FieldKind.People => new UsersSelect(field.Name),
        FieldKind.Group => new ChannelSelect(field.Name, new("public", "private")),
        FieldKind.File => new FilePicker(field.Name, MaxFiles: 1),
        _ => throw new ArgumentOutOfRangeException(nameof(field), field.Kind, null),
    };

    private static SelectOption? Chosen(FormField field) =>
        field.Choices.Where(choice => choice.Value == field.Value).Select(ControlRenderer.Option).FirstOrDefault();

    private static TextBox TextBox(FormField field, string? value) => new(
        field.Name,
        Multiline: field.Kind is FieldKind.Lines,
        value is "" ? null : value,
        field.Example is { Length: > 0 } example ? ControlRenderer.Placeholder(example) : null);
}
