using Discord;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord;

internal static class Modals
{
    private const int LongestLabel = 45;

    public static Modal From(Form form) => new ModalBuilder(
        Controls.Label(form.Title, LongestLabel),
        form.Route,
        form.Fields.Select(field => new LabelBuilder(Controls.Label(field.Label, LongestLabel), Component(field), field.Hint)))
        .Build();

    private static IMessageComponentBuilder Component(FormField field) => field.Kind switch
    {
        FieldKind.Lines => TextBox(field, TextInputStyle.Paragraph, field.Value),
        FieldKind.Line or FieldKind.Moment => TextBox(field, TextInputStyle.Short, field.Value?.ReplaceLineEndings(" ")),
        FieldKind.Choice => Select(field, ComponentType.SelectMenu)
            .WithOptions([.. field.Choices.Select(choice => Controls.Option(choice).WithDefault(choice.Value == field.Value))]),
        FieldKind.People => Select(field, ComponentType.UserSelect).WithMaxValues(Controls.ChoicesPerSelect),
        FieldKind.Group => Select(field, ComponentType.RoleSelect),
        FieldKind.File => new FileUploadComponentBuilder(field.Name, field.Required ? 1 : 0, maxValues: 1, field.Required),
        _ => throw new ArgumentOutOfRangeException(nameof(field), field.Kind, null),
    };

    private static TextInputBuilder TextBox(FormField field, TextInputStyle style, string? value) =>
        new(field.Name, style, field.Example, required: field.Required, value: value is "" ? null : value);

    private static SelectMenuBuilder Select(FormField field, ComponentType type) =>
        new(field.Name, minValues: field.Required ? 1 : 0, type: type, isRequired: field.Required);
}
