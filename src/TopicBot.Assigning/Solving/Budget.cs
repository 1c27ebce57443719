using System.Diagnostics;

namespace TopicBot.Assigning;

/// <summary>The real time that a piece of work may take, counted from now.</summary>
internal sealed class Budget(TimeSpan limit, CancellationToken cancellation)
{
    /// <summary>Within what a timer can wait.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    private readonly TimeSpan allowed = limit == Timeout.InfiniteTimeSpan || limit > Longest ? Longest : limit;
    private readonly long start = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Left => Stopwatch.GetElapsedTime(start) is var used && used < allowed ? allowed - used : TimeSpan.Zero;

    public bool IsSpent => Left == TimeSpan.Zero;

    public Budget Share(double fraction) => new(Left * fraction, cancellation);
}
