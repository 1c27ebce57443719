using System.Collections.Concurrent;
using System.Diagnostics;

namespace TopicBot.Slack;

/// <summary>Holds back every call of a method for as long as Slack asked one of them to wait.</summary>
internal sealed class RateLimits
{
    // Slack counts by the minute. A caller is better served by a failure than by a wait much longer than that.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    private readonly Stopwatch running = Stopwatch.StartNew();
    private readonly ConcurrentDictionary<Method, TimeSpan> pausedUntil = [];

    public void Pause(Method method, TimeSpan pause)
    {
        var until = running.Elapsed + pause;
        pausedUntil.AddOrUpdate(method, until, (_, earlier) => earlier > until ? earlier : until);
    }

    public async Task WaitAsync(Method method, CancellationToken cancellation)
    {
        while (pausedUntil.GetValueOrDefault(method) - running.Elapsed is { Ticks: > 0 } left)
        {
            if (left > LongestWait)
            {
                throw Failures.From(new SlackError("ratelimited"));
            }

            await Task.Delay(left + TimeSpan.FromMilliseconds(1), cancellation);
        }
    }
}
