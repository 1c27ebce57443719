using System.Text.Json.Nodes;

namespace TopicBot.Discord.StandIn.Rules;

/// <summary>A component's type.</summary>
internal enum ComponentKind
{
    Row = 1,
    Button = 2,
    StringSelect = 3,
    TextInput = 4,
    UserSelect = 5,
    RoleSelect = 6,
    TextDisplay = 10,
    File = 13,
    Container = 17,
    Label = 18,
    FileUpload = 19,
}

internal static class JsonExtensions
{
    public static string? Text(this JsonNode node, string name) => (string?)node[name];

    public static int? Number(this JsonNode node, string name) => (int?)node[name];

    public static bool? Flag(this JsonNode node, string name) => (bool?)node[name];

    public static IReadOnlyList<JsonNode> Items(this JsonNode node, string name) =>
        [.. (node[name] as JsonArray ?? []).OfType<JsonNode>()];

    public static ComponentKind Kind(this JsonNode component) => (ComponentKind)(component.Number("type") ?? 0);

    /// <summary>The components and all that they hold, in reading order.</summary>
    public static IEnumerable<JsonNode> Flatten(this IEnumerable<JsonNode?> components) => components.OfType<JsonNode>()
        .SelectMany(part => part.Items("components").Append(part["component"]).Flatten().Prepend(part));
}
