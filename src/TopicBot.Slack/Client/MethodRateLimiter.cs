using System.Collections.Concurrent;
using System.Diagnostics;

namespace TopicBot.Slack.Client;

/// <summary>Holds back every call of a method for as long as Slack asked one of them to wait.</summary>
internal sealed class MethodRateLimiter
{
    // Slack counts by the minute. A caller is better served by a failure than by a wait much longer than that.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    private readonly Stopwatch running = Stopwatch.StartNew();
    private readonly ConcurrentDictionary<ApiMethod, TimeSpan> pausedUntil = [];

    public void Pause(ApiMethod method, TimeSpan pause)
    {
        var until = running.Elapsed + pause;
        pausedUntil.AddOrUpdate(method, until, (_, earlier) => earlier > until ? earlier : until);
    }

    public async Task WaitAsync(ApiMethod method, CancellationToken cancellation)
    {
        while (true)
        {
            var left = pausedUntil.GetValueOrDefault(method) - running.Elapsed;
            if (left <= TimeSpan.Zero)
            {
                return;
            }

            if (left > LongestWait)
            {
                throw SlackErrors.From(new SlackApiError("ratelimited"));
            }

            await Task.Delay(left + TimeSpan.FromMilliseconds(1), cancellation);
        }
    }
}
