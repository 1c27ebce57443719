using System.Collections.Concurrent;
using NodaTime;

namespace TopicBot.Slack;

/// <summary>Recent answers from Slack, whose rate limits allow no look-up on every click.</summary>
internal sealed class Cache<T>(IClock clock)
    where T : class
{
    // Also how long someone who stops being an admin stays an instructor.
    private static readonly Duration Lifetime = Duration.FromMinutes(5);

    private readonly ConcurrentDictionary<string, (T Value, Instant Until)> entries = [];
    private Instant nextSweep;

    public T? Find(string id) => entries.TryGetValue(id, out var entry) && clock.GetCurrentInstant() < entry.Until
        ? entry.Value
        : null;

    public T Keep(string id, T value)
    {
        var now = clock.GetCurrentInstant();
        if (now >= nextSweep)
        {
            nextSweep = now + Lifetime;
            foreach (var stale in entries.Where(entry => entry.Value.Until <= now))
            {
                entries.TryRemove(stale);
            }
        }

        entries[id] = (value, now + Lifetime);
        return value;
    }
}
