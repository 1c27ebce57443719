using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <summary>
/// Visits a round when it changes and when the clock calls for it. At start it visits them all, so it need remember nothing.
/// </summary>
internal sealed partial class RoundWorker(Desk desk, ILogger<RoundWorker> logger) : BackgroundService, IRoundWorker
{
    // Spreads out the visits to old rounds after a start.
    private const int MostStartedAtOnce = 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan AfterHiccup = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan AfterRefusal = TimeSpan.FromMinutes(1);
    private static readonly Duration TidyEvery = Duration.FromHours(1);

    private readonly ConcurrentDictionary<string, Stop> stops = [];
    private readonly CancellationTokenSource stopping = new();
    private readonly CancellationTokenSource aborting = new();
    private Instant nextTidy = Instant.MinValue;

    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        await Task.WhenAll(desk.Rounds.Cards.Select(card => VisitAsync(card.Id, StopAt(card.Id)))).WaitAsync(cancellation);
        Tidy();
    }

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        desk.Rounds.Changed += id => StopAt(id).HasNews = true;
        return base.StartAsync(cancellationToken);
    }

    /// <summary>Lets a message that is being sent be sent and recorded, for as long as the host will wait.</summary>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await using var impatience = cancellationToken.Register(aborting.Cancel);
        await stopping.CancelAsync();
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(stops.Select(stop => VisitAsync(stop.Key, stop.Value)));
    }

    public override void Dispose()
    {
        stopping.Dispose();
        aborting.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Tick);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            var now = desk.Clock.GetCurrentInstant();
            var due = desk.Rounds.Cards.Select(card => (Card: card, Stop: StopAt(card.Id))).Where(each => each.Stop.IsDue(now));
            foreach (var (card, stop) in due.OrderByDescending(each => (each.Stop.HasNews, each.Stop.Next, each.Card.Created))
                .Take(MostStartedAtOnce))
            {
                _ = VisitAsync(card.Id, stop);
            }

            Tidy();
        }
    }

    private Stop StopAt(string id) => stops.GetOrAdd(id, _ => new());

    private async Task VisitAsync(string id, Stop stop)
    {
        await stop.Turns.WaitAsync();
        try
        {
            await Task.Yield();
            stop.HasNews = false;
            if (!stopping.IsCancellationRequested && await desk.Rounds.UpdateAsync(id, round => round) is { } round)
            {
                var visit = new Visit(new(desk, round, stopping.Token, aborting.Token));
                await visit.RunAsync();
                Conclude(id, stop, visit);
            }
        }
        catch (Exception failure)
        {
            if (!stopping.IsCancellationRequested)
            {
                LogFailed(failure, id);
            }

            stop.RetryAfter(failure is StorageException ? AfterHiccup : AfterRefusal);
        }
        finally
        {
            stop.Turns.Release();
        }
    }

    private void Conclude(string id, Stop stop, Visit visit)
    {
        stop.Next = visit.Next;
        stop.RetryAfter(visit.Failures.Count == 0 ? null
            : visit.Failures.All(failure => failure.Failure == PlatformFailure.Refused) ? AfterRefusal
            : AfterHiccup);
        foreach (var failure in visit.Failures.Where(failure => failure.Failure != PlatformFailure.Busy))
        {
            Metrics.DeliveryFailures.Add(1);
            LogUndelivered(id, failure.Failure, failure.Message);
        }
    }

    private void Tidy()
    {
        desk.Rounds.ReleaseIdle();
        desk.Workshop.ReleaseIdle();
        var now = desk.Clock.GetCurrentInstant();
        if (now < nextTidy)
        {
            return;
        }

        nextTidy = now + TidyEvery;
        foreach (var id in stops.Keys.Where(id => desk.Rounds.FindCard(id) is null))
        {
            stops.TryRemove(id, out _);
        }

        try
        {
            desk.Forms.DiscardOld(now);
        }
        catch (StorageException failure)
        {
            LogUntidy(failure);
        }
    }

    [LoggerMessage(LogLevel.Error, "What is due in round {Round} could not be done. It will be tried again.")]
    private partial void LogFailed(Exception exception, string round);

    [LoggerMessage(
        LogLevel.Warning, "A message of round {Round} did not get through ({Failure}): {Reason} It will be tried again.")]
    private partial void LogUndelivered(string round, PlatformFailure failure, string reason);

    [LoggerMessage(LogLevel.Warning, "Old forms could not be erased. It will be tried again.")]
    private partial void LogUntidy(Exception exception);

    /// <summary>When a round next needs a visit.</summary>
    private sealed class Stop
    {
        // In real time, since an outage does not pass with the bot's clock.
        private long? retryAt;

        public SemaphoreSlim Turns { get; } = new(1);

        public bool HasNews { get; set; }

        public Instant? Next { get; set; } = Instant.MinValue;

        public bool IsDue(Instant now) =>
            Turns.CurrentCount > 0 && (retryAt is { } retry ? retry <= Environment.TickCount64 : HasNews || Next <= now);

        public void RetryAfter(TimeSpan? pause) => retryAt = Environment.TickCount64 + (long?)pause?.TotalMilliseconds;
    }
}
