using System.Security.Cryptography;

namespace TopicBot.Chat.Hosting;

/// <summary>The bot's only source of chance, so that a test can replace it.</summary>
internal interface IRandomTokens
{
    /// <summary>Twelve hexadecimal digits, for a round, a preview, an offer or a post.</summary>
    string NewId();

    /// <summary>For a round's lot. Too long to be guessed from its hash.</summary>
    string NewSeed();
}

internal sealed class RandomTokens : IRandomTokens
{
    public string NewId() => RandomNumberGenerator.GetHexString(12, lowercase: true);

    public string NewSeed() => RandomNumberGenerator.GetHexString(20, lowercase: true);
}
