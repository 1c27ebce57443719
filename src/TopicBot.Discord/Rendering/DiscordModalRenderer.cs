using Discord;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord.Rendering;

internal static class DiscordModalRenderer
{
    private const int LongestLabel = 45;

    public static Modal From(Form form)
    {
        var title = ComponentRenderer.Label(form.Title, LongestLabel);
        return new ModalBuilder(title, form.Route, form.Fields.Select(Labelled)).Build();
    }

    private static LabelBuilder Labelled(FormField field) =>
        new(ComponentRenderer.Label(field.Label, LongestLabel), Component(field), field.Hint);

    private static IMessageComponentBuilder Component(FormField field) => field.Kind switch
    {
        FieldKind.Lines => TextBox(field, TextInputStyle.Paragraph, field.Value),
        FieldKind.Line or FieldKind.Moment => TextBox(field, TextInputStyle.Short, field.Value?.ReplaceLineEndings(" ")),
        FieldKind.Choice => Select(field, ComponentType.SelectMenu).WithOptions(Options(field)),
        FieldKind.People => Select(field, ComponentType.UserSelect).WithMaxValues(ComponentRenderer.ChoicesPerSelect),
        FieldKind.Group => Select(field, ComponentType.RoleSelect),
        FieldKind.File => new FileUploadComponentBuilder(field.Name, field.Required ? 1 : 0, maxValues: 1, field.Required),
        _ => throw new ArgumentOutOfRangeException(nameof(field), field.Kind, null),
    };

    private static List<SelectMenuOptionBuilder> Options(FormField field) =>
        [.. field.Choices.Select(choice => ComponentRenderer.Option(choice).WithDefault(choice.Value == field.Value))];

    private static TextInputBuilder TextBox(FormField field, TextInputStyle style, string? value) =>
        new(field.Name, style, field.Example, required: field.Required, value: value is "" ? null : value);

    private static SelectMenuBuilder Select(FormField field, ComponentType type) =>
        new(field.Name, minValues: field.Required ? 1 : 0, type: type, isRequired: field.Required);
}
