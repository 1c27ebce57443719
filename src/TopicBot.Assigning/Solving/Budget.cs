using System.Diagnostics;

namespace TopicBot.Assigning;

/// <summary>The real time that a piece of work may take, counted from now.</summary>
internal sealed class Budget(TimeSpan limit, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Left => TimeSpan.FromTicks(Math.Max(0, limit.Ticks - Stopwatch.GetElapsedTime(start).Ticks));

    public bool IsSpent => Left == TimeSpan.Zero;

    public Budget Share(double fraction) => new(fraction < 1 ? Left * fraction : Left, cancellation);
}
