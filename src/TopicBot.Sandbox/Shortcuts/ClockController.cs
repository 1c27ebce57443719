using NodaTime;
using TopicBot.Chat.Hosting;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Shortcuts;

/// <summary>Moves the bot's clock, and remembers how far, so that a restart does not turn it back.</summary>
internal sealed class ClockController(MovableClock clock, SandboxStore store, IRoundWorker worker)
{
    public const int MostHoursAtOnce = 366 * 24;

    private const string Key = "clock-ahead";

    private readonly Lock moving = new();

    public void Resume() => clock.Ahead = store.Find<Duration>(Key);

    public void Reset() => Move(_ => Duration.Zero);

    public Task AdvanceAsync(Duration by, CancellationToken cancellation)
    {
        Move(ahead => ahead + by);
        return worker.CatchUpAsync(cancellation);
    }

    private void Move(Func<Duration, Duration> change)
    {
        lock (moving)
        {
            var ahead = change(clock.Ahead);
            store.Put(Key, ahead);
            clock.Ahead = ahead;
        }
    }
}
