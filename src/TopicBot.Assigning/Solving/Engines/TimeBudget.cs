namespace TopicBot.Assigning.Solving.Engines;

/// <summary>The time that a piece of work may take, counted from now.</summary>
internal sealed class TimeBudget
{
    /// <summary>Within what a timer can wait.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    private readonly TimeProvider clock;
    private readonly TimeSpan limit;
    private readonly long start;

    public TimeBudget(TimeSpan limit, TimeProvider clock, CancellationToken cancellation)
    {
        var isEndless = limit == Timeout.InfiniteTimeSpan || limit > Longest;
        this.limit = isEndless ? Longest : limit;
        this.clock = clock;
        start = clock.GetTimestamp();
        Cancellation = cancellation;
    }

    public CancellationToken Cancellation { get; }

    public TimeSpan Left
    {
        get
        {
            var used = clock.GetElapsedTime(start);
            return used < limit ? limit - used : TimeSpan.Zero;
        }
    }

    public bool IsSpent => Left == TimeSpan.Zero;

    /// <summary>A fraction of what is left.</summary>
    public TimeBudget Share(double fraction) => new(Left * fraction, clock, Cancellation);
}
