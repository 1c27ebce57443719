using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace TopicBot.Chat.Routing;

/// <summary>Short ASCII stand-ins, which fit in any platform's controls whatever they stand for.</summary>
internal static class ShortHash
{
    private const int Length = 12;

    private static readonly JsonSerializerOptions Json = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(string text) => Sha256(text)[..Length];

    public static string OfJson<T>(T value) => Of(JsonSerializer.Serialize(value, Json));

    public static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
