namespace TopicBot.Assigning.Tests.Support;

/// <summary>
/// Minutes pass each time it is read, so a limit ends a search at the same step on every machine, and never inside a solver.
/// </summary>
internal sealed class TickingClock : TimeProvider
{
    public int Readings { get; private set; }

    public static TimeSpan Tick { get; } = TimeSpan.FromMinutes(10);

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Readings++ * Tick.Ticks;
}
