using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using NodaTime;
using TopicBot.Testing;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>
/// What came over the web API, and the trouble that a test has in store for it. A route is one of <see cref="Routes"/>.
/// </summary>
public sealed class Traffic(IClock clock)
{
    private readonly Lock gate = new();
    private readonly RateLimit global = new(clock, 50, TimeSpan.FromSeconds(1));
    private readonly Dictionary<string, RateLimit> limits = [];
    private readonly List<(string Route, Fault Fault)> faults = [];
    private readonly ConcurrentDictionary<string, int> counts = [];
    private readonly ConcurrentQueue<string> refusals = [];

    /// <summary>The bot's mistakes: an invalid body, a late or second answer, an unknown route.</summary>
    public IReadOnlyList<string> Refusals => [.. refusals];

    /// <summary>How many calls went over a rate limit.</summary>
    public int Throttled { get; private set; }

    /// <summary>How long a post takes to arrive, and its answer to come back.</summary>
    public TimeSpan PostLatency { get; set; }

    /// <summary>Where a post has appeared, but the bot has not yet heard so.</summary>
    public PausePoint BeforePostReply { get; } = new();

    public int Count(string route) => counts.GetValueOrDefault(route);

    /// <summary>The next calls meet these faults, one each.</summary>
    public void Fail(string route, params Fault[] next)
    {
        lock (gate)
        {
            faults.AddRange(next.Select(fault => (route, fault)));
        }
    }

    /// <summary>Calls off the faults that are still to come.</summary>
    public void Recover()
    {
        lock (gate)
        {
            faults.Clear();
        }
    }

    /// <summary>Discord publishes no route's limit but in its headers, so here a route has none until it is given one.</summary>
    public void Limit(string route, int calls, TimeSpan window)
    {
        lock (gate)
        {
            limits[route] = new(clock, calls, window);
        }
    }

    internal void Refuse(string what) => refusals.Enqueue(what);

    /// <summary>Counts the call, and gives the fault that it meets, if any.</summary>
    internal Fault? Admit(ApiCall call, IHeaderDictionary headers)
    {
        counts.AddOrUpdate(call.Route, 1, (_, count) => count + 1);
        lock (gate)
        {
            if (faults.FindIndex(entry => entry.Route == call.Route) is >= 0 and var index)
            {
                var fault = faults[index].Fault;
                faults.RemoveAt(index);
                return fault;
            }

            var limit = limits.GetValueOrDefault(call.Route);
            var (globalWait, routeWait) = (call.Token is null ? global.Take() : null, limit?.Take());
            limit?.Describe(headers);
            if ((globalWait ?? routeWait) is not { } wait)
            {
                return null;
            }

            Throttled++;
            return Fault.RateLimit(wait, global: globalWait is not null);
        }
    }
}
