namespace TopicBot.Assigning.Solving.Budgets;

/// <summary>What a search may use up: either time, counted from now, or work, which is the same on every machine.</summary>
internal sealed class SearchBudget
{
    /// <summary>Within what a timer can wait.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(30);

    private readonly TimeProvider clock;
    private readonly TimeSpan limit;
    private readonly long start;

    /// <summary>The budget that this one is a share of.</summary>
    private SearchBudget? whole;

    public SearchBudget(TimeSpan limit, TimeProvider clock, CancellationToken cancellation)
    {
        var isEndless = limit == Timeout.InfiniteTimeSpan || limit > Longest;
        this.limit = isEndless ? Longest : limit;
        this.clock = clock;
        start = clock.GetTimestamp();
        Cancellation = cancellation;
    }

    /// <summary>Ends the search with an exception.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>Ends the search with the best that it has found.</summary>
    public CancellationToken Stop { get; init; }

    public TimeSpan TimeLeft
    {
        get
        {
            var used = clock.GetElapsedTime(start);
            return used < limit ? limit - used : TimeSpan.Zero;
        }
    }

    /// <summary>In the deterministic seconds of OR-Tools, which count operations.</summary>
    public double WorkLeft { get; private set; } = double.PositiveInfinity;

    public bool IsSpent => TimeLeft == TimeSpan.Zero || WorkLeft <= 0 || Stop.IsCancellationRequested;

    /// <summary>A fraction of what is left.</summary>
    public SearchBudget Share(double fraction) =>
        new(TimeLeft * fraction, clock, Cancellation) { Stop = Stop, WorkLeft = WorkLeft * fraction, whole = this };

    /// <summary>What is left, but no more than so much work.</summary>
    public SearchBudget Within(double work) =>
        new(TimeLeft, clock, Cancellation) { Stop = Stop, WorkLeft = Math.Min(work, WorkLeft), whole = this };

    /// <summary>A new budget that the clock does not end.</summary>
    public SearchBudget OfWork(double work) => new(Longest, clock, Cancellation) { Stop = Stop, WorkLeft = work };

    public void Spend(double work)
    {
        WorkLeft -= work;
        whole?.Spend(work);
    }

    /// <summary>Has a solver interrupted when the search is stopped or cancelled, until the result is disposed.</summary>
    public IDisposable OnInterruption(Action interrupt)
    {
        var either = CancellationTokenSource.CreateLinkedTokenSource(Cancellation, Stop);
        return new Interruption(either, either.Token.Register(interrupt));
    }

    private sealed class Interruption(CancellationTokenSource source, CancellationTokenRegistration registration) : IDisposable
    {
        public void Dispose()
        {
            registration.Dispose();
            source.Dispose();
        }
    }
}
