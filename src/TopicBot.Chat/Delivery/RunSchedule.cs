namespace TopicBot.Chat.Delivery;

/// <summary>When a round next needs the worker.</summary>
internal sealed class RunSchedule
{
    // In real time, since an outage does not pass with the bot's clock.
    private long? retryAt;

    /// <summary>Held during a run, so that a round has one at a time.</summary>
    public SemaphoreSlim Running { get; } = new(1);

    /// <summary>The round has changed, or a job of its has ended, since its last run began.</summary>
    public bool HasNews { get; set; }

    public Instant? Next { get; set; } = Instant.MinValue;

    public bool IsDue(Instant now)
    {
        if (Running.CurrentCount == 0)
        {
            return false;
        }

        if (retryAt is { } retry)
        {
            return retry <= Environment.TickCount64;
        }

        return HasNews || Next <= now;
    }

    /// <param name="pause">Null if nothing is to be tried again.</param>
    public void RetryAfter(TimeSpan? pause) => retryAt = Environment.TickCount64 + (long?)pause?.TotalMilliseconds;
}
