using System.Diagnostics;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using NodaTime;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>So many calls in a window, which ends by real time or by a test's clock, whichever is first.</summary>
internal sealed class RateLimit(IClock clock, int calls, TimeSpan window)
{
    private long openedAt;
    private Instant openedOnClock;
    private int used;

    private double SecondsLeft => (window - Stopwatch.GetElapsedTime(openedAt)).TotalSeconds;

    /// <summary>Counts a call, or gives the seconds that it must wait.</summary>
    public double? Take()
    {
        var now = clock.GetCurrentInstant();
        if (SecondsLeft <= 0 || now - openedOnClock >= Duration.FromTimeSpan(window))
        {
            (openedAt, openedOnClock, used) = (Stopwatch.GetTimestamp(), now, 0);
        }

        return ++used > calls ? SecondsLeft : null;
    }

    public void Describe(IHeaderDictionary headers)
    {
        headers["X-RateLimit-Limit"] = $"{calls}";
        headers["X-RateLimit-Remaining"] = $"{Math.Max(0, calls - used)}";

        // Never short, although it is rounded here and may be cut to milliseconds by the client.
        headers["X-RateLimit-Reset-After"] = (SecondsLeft + 0.002).ToString("0.000", CultureInfo.InvariantCulture);
    }
}
