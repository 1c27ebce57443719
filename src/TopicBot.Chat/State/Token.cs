using System.Security.Cryptography;
using System.Text;

namespace TopicBot.Chat;

/// <summary>Short ASCII stand-ins, which fit in any platform's controls whatever they stand for.</summary>
internal static class Token
{
    private const int Length = 12;

    public static string New() => RandomNumberGenerator.GetHexString(Length, lowercase: true);

    /// <summary>Too long to be guessed from its hash.</summary>
    public static string NewSeed() => RandomNumberGenerator.GetHexString(20, lowercase: true);

    public static string Of(string text) => Sha256(text)[..Length];

    public static string Of(Topic topic) => Of(topic.Code);

    public static string OfData<T>(T data) => Of(StoredJson.Write(data));

    public static string OfAll(params object?[] parts) => OfData(parts);

    public static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
