using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace TopicBot.Slack.Client;

/// <summary>How Slack spells JSON. Reading throws <see cref="JsonException"/> when something required is missing.</summary>
internal static class SlackJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,

        // Nothing here goes into a web page, and escapes would count against Slack's size limits.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static byte[] ToBytes<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static string ToText<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static JsonObject ToObject(object value) => JsonSerializer.SerializeToNode(value, Options)!.AsObject();

    public static T Read<T>(ReadOnlySpan<byte> json) => JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException();

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException();

    public static T Read<T>(JsonElement json)
    {
        if (json.ValueKind is not JsonValueKind.Object)
        {
            throw new JsonException();
        }

        return json.Deserialize<T>(Options)!;
    }

    /// <summary>Some methods silently ignore a JSON body, so every call is a form, with nested values as JSON.</summary>
    public static Dictionary<string, string> ToForm(object arguments) => JsonSerializer.SerializeToElement(arguments, Options)
        .EnumerateObject()
        .ToDictionary(argument => argument.Name, argument => ToFormValue(argument.Value));

    private static string ToFormValue(JsonElement value) =>
        value.ValueKind is JsonValueKind.String ? value.GetString()! : value.GetRawText();
}
