using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>The stand-in reads loose JSON and shares no type with the bot, so that the two cannot share a mistake.</summary>
internal static class JsonExtensions
{
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static JsonObject From(object value) => JsonSerializer.SerializeToNode(value, Options)!.AsObject();

    /// <summary>A copy, with the properties of <paramref name="more"/> added.</summary>
    public static JsonObject With(this JsonNode node, object more)
    {
        var joined = node.DeepClone().AsObject();
        foreach (var (name, value) in From(more))
        {
            joined[name] = value?.DeepClone();
        }

        return joined;
    }

    public static string Write(this JsonNode node) => node.ToJsonString(Options);

    public static string? Text(this JsonNode? node, string name) =>
        (node as JsonObject)?[name] is JsonValue value && value.TryGetValue(out string? text) ? text : null;

    public static bool Flag(this JsonNode? node, string name) => (node as JsonObject)?[name]?.ToString() is "true" or "1";

    public static JsonNode[] Items(this JsonNode? node, string name) =>
        (node as JsonObject)?[name] is JsonArray items ? [.. items.OfType<JsonNode>()] : [];

    public static IEnumerable<JsonObject> Descendants(this JsonNode? node) => node switch
    {
        JsonObject parent => parent.SelectMany(child => child.Value.Descendants()).Prepend(parent),
        JsonArray items => items.SelectMany(Descendants),
        _ => [],
    };
}
