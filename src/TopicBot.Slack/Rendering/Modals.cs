using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

internal static class Modals
{
    private const string DefaultTitle = "Topics";
    private const int LongestTitle = 24;
    private const int LongestLabel = 2000;

    /// <summary>Holds the place of an answer that is slow to come.</summary>
    public static Modal Waiting(string? title, Origin origin) =>
        Dialog(title, [new ContextBlock(new PlainText("Working on it…"))], origin) with { CallbackId = "waiting" };

    public static Modal Dialog(string? title, IReadOnlyList<KitBlock> blocks, Origin origin) =>
        new(Title(title ?? DefaultTitle), blocks, "screen", Wire.ToText(origin)) { Close = Title("Close") };

    public static Modal Form(Form form, Origin origin) =>
        new(Title(form.Title), [.. form.Fields.Select(Input)], form.Route, Wire.ToText(origin)) { Submit = Title(form.Submit) };

    private static PlainText Title(string text) => PlainText.Line(text, LongestTitle);

    private static InputBlock Input(FormField field) =>
        new(PlainText.Line(field.Label, LongestLabel), Element(field), !field.Required, Hint(field)) { BlockId = field.Name };

    // The bot's hint for a moment tells how to type one, which a date picker makes needless.
    private static PlainText? Hint(FormField field) =>
        field is { Hint.Length: > 0, Kind: not FieldKind.Moment } ? PlainText.Line(field.Hint, LongestLabel) : null;

    private static Element Element(FormField field) => field.Kind switch
    {
        FieldKind.Line => TextBox(field, field.Value?.ReplaceLineEndings(" ")),
        FieldKind.Lines => TextBox(field, field.Value),
        FieldKind.Choice => new SingleSelect(field.Name, Chosen(field)).Offering(field.Choices),
        FieldKind.Moment => new DateTimePicker(field.Name, field.Moment?.ToUnixTimeSeconds()),
        FieldKind.People => new UsersSelect(field.Name),
        FieldKind.Group => new ChannelSelect(field.Name, new("public", "private")),
        FieldKind.File => new FilePicker(field.Name, MaxFiles: 1),
        _ => throw new ArgumentOutOfRangeException(nameof(field), field.Kind, null),
    };

    private static Option? Chosen(FormField field) =>
        field.Choices.Where(choice => choice.Value == field.Value).Select(Controls.Option).FirstOrDefault();

    private static TextBox TextBox(FormField field, string? value) => new(
        field.Name,
        Multiline: field.Kind is FieldKind.Lines,
        value is "" ? null : value,
        field.Example is { Length: > 0 } example ? Controls.Placeholder(example) : null);
}
