using TopicBot.Chat.Hosting;
using TopicBot.Chat.Routing;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>The same ids and seeds in every run, so that no conversation depends on how a lot falls.</summary>
internal sealed class CountingTokens : IRandomTokens
{
    private int ids;
    private int seeds;

    public string NewId() => ShortHash.Of($"id {Interlocked.Increment(ref ids)}");

    public string NewSeed() => ShortHash.Sha256($"seed {Interlocked.Increment(ref seeds)}")[..20];
}
