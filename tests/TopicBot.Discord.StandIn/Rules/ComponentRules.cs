using System.Text.Json.Nodes;

namespace TopicBot.Discord.StandIn.Rules;

internal static class ComponentRules
{
    public static void CheckModal(JsonNode modal)
    {
        var fields = modal.Items("components");
        Require.Length(modal, "custom_id", 1, 100);
        Require.Length(modal, "title", 1, 45);
        Require.Between(1, 5, fields.Count, "components in a modal");
        Require.That(
            fields.All(field => field.Kind() is ComponentKind.Label or ComponentKind.TextDisplay),
            "a modal's field needs a label");
        CheckAll(fields.Flatten());
        foreach (var part in fields.Flatten())
        {
            Require.That(part.Flag("disabled") is not true, "a disabled component in a modal");
            Require.That(part.Number("min_values") is not 0 || part.Flag("required") is false, "required, yet min_values is 0");
        }
    }

    public static void CheckAll(IEnumerable<JsonNode> components)
    {
        var parts = components.ToList();
        parts.ForEach(Check);
        Require.Unique(parts.Select(part => part.Text("custom_id")), "custom_id");
        Require.Unique(parts.Select(part => part.Number("id")).Where(id => id != 0), "component id");
    }

    private static void Check(JsonNode part)
    {
        switch (part.Kind())
        {
            case ComponentKind.Row:
                Require.That(
                    part.Items("components").Select(JsonExtensions.Kind).ToList() is var kinds
                    && (kinds is [ComponentKind.StringSelect or ComponentKind.UserSelect or ComponentKind.RoleSelect]
                        || kinds.Count is >= 1 and <= 5 && kinds.All(kind => kind is ComponentKind.Button)),
                    "a row holds one select, or one to five buttons");
                break;
            case ComponentKind.Button:
                Require.Length(part, "custom_id", 1, 100);
                Require.Length(part, "label", 1, 80);
                break;
            case ComponentKind.StringSelect:
                CheckOptions(part.Items("options"));
                CheckSelect(part, part.Items("options").Count);
                break;
            case ComponentKind.UserSelect or ComponentKind.RoleSelect:
                CheckSelect(part, 25);
                break;
            case ComponentKind.FileUpload:
                CheckSelect(part, 10);
                break;
            case ComponentKind.TextInput:
                Require.Length(part, "custom_id", 1, 100);
                Require.Length(part, "placeholder", 0, 100);
                Require.Length(part, "value", 0, part.Number("max_length") ?? 4000);
                Require.That(part["label"] is null, "a text input inside a label has a label of its own");
                break;
            case ComponentKind.Label:
                Require.Length(part, "label", 1, 45);
                Require.Length(part, "description", 0, 100);
                break;
            case ComponentKind.TextDisplay:
                Require.Length(part, "content", 1, 4000);
                break;
            default:
                Require.That(
                    part.Kind() is ComponentKind.Container or ComponentKind.File,
                    $"the stand-in has no component of type {part.Kind()}");
                break;
        }
    }

    private static void CheckSelect(JsonNode select, int most)
    {
        Require.Length(select, "custom_id", 1, 100);
        Require.Length(select, "placeholder", 0, 150);
        Require.Between(1, most, select.Number("max_values") ?? 1, "max_values");
        Require.Between(0, select.Number("max_values") ?? 1, select.Number("min_values") ?? 1, "min_values");
    }

    private static void CheckOptions(IReadOnlyList<JsonNode> options)
    {
        Require.Between(1, 25, options.Count, "options");
        Require.Unique(options.Select(option => option.Text("value")), "option value");
        foreach (var option in options)
        {
            Require.Length(option, "label", 1, 100);
            Require.Length(option, "value", 1, 100);
            Require.Length(option, "description", 0, 100);
        }
    }
}
