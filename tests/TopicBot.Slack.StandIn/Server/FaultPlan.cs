using System.Collections.Concurrent;
using System.Diagnostics;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>Something that goes wrong with one call, through no fault of the app.</summary>
internal abstract record PlannedFault;

internal sealed record RateLimit(int Seconds) : PlannedFault;

/// <summary>A 503 with a page of HTML, and no effect.</summary>
internal sealed record Outage : PlannedFault;

/// <summary>The call takes effect, and the connection drops before the reply.</summary>
internal sealed record LostReply : PlannedFault;

internal sealed record ErrorReply(string Code) : PlannedFault;

internal sealed class FaultPlan(World world)
{
    private readonly Dictionary<string, Queue<PlannedFault>> planned = [];
    private readonly Dictionary<string, (Stopwatch Since, RateLimit Limit)> limited = [];
    private readonly ConcurrentDictionary<string, int> calls = [];

    public int CallsOf(string method) => calls.GetValueOrDefault(method);

    /// <summary>Has the next calls of the method go wrong in these ways.</summary>
    public void Plan(string method, params PlannedFault[] mishaps)
    {
        lock (world.Gate)
        {
            planned[method] = new(mishaps);
        }
    }

    public PlannedFault? NextFault(string method)
    {
        calls.AddOrUpdate(method, 1, (_, count) => count + 1);
        if (limited.TryGetValue(method, out var last) && last.Since.Elapsed.TotalSeconds < last.Limit.Seconds)
        {
            world.Mistakes.Add($"{method}: called again before Retry-After had passed");
            return last.Limit;
        }

        var mishap = planned.GetValueOrDefault(method) is { Count: > 0 } queue ? queue.Dequeue() : null;
        if (mishap is RateLimit limit)
        {
            limited[method] = (Stopwatch.StartNew(), limit);
        }

        return mishap;
    }
}
