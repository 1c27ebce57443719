using NodaTime;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Keeps running, some way ahead of another clock. It needs no service, because any service may need it.</summary>
internal sealed class MovableClock(IClock real) : IClock
{
    private long ticksAhead;

    public Duration Ahead
    {
        get => Duration.FromTicks(Interlocked.Read(ref ticksAhead));
        set => Interlocked.Exchange(ref ticksAhead, value.BclCompatibleTicks);
    }

    public Instant GetCurrentInstant() => real.GetCurrentInstant() + Ahead;
}
