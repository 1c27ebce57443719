using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Internal;
using NodaTime;

namespace TopicBot.Slack.Lookups;

/// <summary>Recent answers from Slack, whose rate limits allow no look-up on every click. It runs on the bot's clock.</summary>
internal sealed class LookupCache(IClock clock) : IDisposable
{
    // Also how long someone who stops being an admin stays an instructor in a channel.
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(5);

    private readonly MemoryCache entries = new(new MemoryCacheOptions { Clock = new ClockAdapter(clock) });

    public T? Find<T>(string id) where T : class => entries.Get<T>((typeof(T), id));

    public T Keep<T>(string id, T value) => entries.Set((typeof(T), id), value, Lifetime);

    public void Dispose() => entries.Dispose();

    private sealed class ClockAdapter(IClock clock) : ISystemClock
    {
        public DateTimeOffset UtcNow => clock.GetCurrentInstant().ToDateTimeOffset();
    }
}
