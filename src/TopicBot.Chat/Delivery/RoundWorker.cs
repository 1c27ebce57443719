using System.Collections.Concurrent;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Storage.Documents;

namespace TopicBot.Chat.Delivery;

/// <summary>
/// Does what is due in a round when it changes and when the clock calls for it. At start it looks at them all,
/// so it need remember nothing.
/// </summary>
internal sealed partial class RoundWorker(RoundDependencies services, ILogger<RoundWorker> logger)
    : BackgroundService, IRoundWorker
{
    // Spreads out the work on old rounds after a start.
    private const int MostStartedAtOnce = 20;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan AfterHiccup = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan AfterRefusal = TimeSpan.FromMinutes(1);
    private static readonly Duration TidyEvery = Duration.FromHours(1);

    private readonly ConcurrentDictionary<string, RunSchedule> schedules = [];
    private readonly CancellationTokenSource stopping = new();
    private readonly CancellationTokenSource aborting = new();
    private Instant nextTidy = Instant.MinValue;

    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        await Task.WhenAll(services.Rounds.Summaries.Select(round => CatchUpAsync(round.Id))).WaitAsync(cancellation);
        Tidy();
    }

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        services.Rounds.Changed += id => ScheduleOf(id).HasNews = true;
        return base.StartAsync(cancellationToken);
    }

    /// <summary>Lets a message that is being sent be sent and recorded, for as long as the host will wait.</summary>
    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await using var impatience = cancellationToken.Register(aborting.Cancel);
        await stopping.CancelAsync();
        await base.StopAsync(cancellationToken);

        // Each of these does nothing but wait for the run under way.
        await Task.WhenAll(schedules.Keys.Select(RunAsync));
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
            var now = services.Clock.GetCurrentInstant();
            var due = services.Rounds.Summaries
                .Select(round => (Round: round, Schedule: ScheduleOf(round.Id)))
                .Where(each => each.Schedule.IsDue(now))
                .OrderByDescending(each => (each.Schedule.HasNews, each.Schedule.Next, each.Round.Created));
            foreach (var (round, _) in due.Take(MostStartedAtOnce))
            {
                _ = RunAndWatchJobsAsync(round.Id);
            }

            Tidy();
        }
    }

    private static TimeSpan? PauseAfter(IReadOnlyList<PlatformException> failures)
    {
        if (failures.Count == 0)
        {
            return null;
        }

        var areAllRefusals = failures.All(failure => failure.Failure == PlatformFailure.Refused);
        return areAllRefusals ? AfterRefusal : AfterHiccup;
    }

    private RunSchedule ScheduleOf(string id) => schedules.GetOrAdd(id, _ => new());

    private async Task CatchUpAsync(string id)
    {
        var needsAnother = true;
        while (needsAnother)
        {
            needsAnother = await RunAndWatchJobsAsync(id);
        }
    }

    /// <summary>Whether a job that the run was waiting for has ended since. Other runs of the round go on meanwhile.</summary>
    private async Task<bool> RunAndWatchJobsAsync(string id)
    {
        var jobs = await RunAsync(id);
        if (jobs.Count == 0)
        {
            return false;
        }

        var ended = await Task.WhenAny(jobs);
        if (ended.Exception is { } fault)
        {
            LogFailed(fault.GetBaseException(), id);
            ScheduleOf(id).RetryAfter(AfterRefusal);
            return false;
        }

        ScheduleOf(id).HasNews = true;
        return true;
    }

    /// <summary>Gives the solver's jobs without which it could not finish.</summary>
    private async Task<IReadOnlyList<Task>> RunAsync(string id)
    {
        var schedule = ScheduleOf(id);
        await schedule.Running.WaitAsync();
        try
        {
            await Task.Yield();
            schedule.HasNews = false;

            // Read as an update, which does not count as a use that keeps the round in memory.
            if (stopping.IsCancellationRequested || await services.Rounds.UpdateAsync(id, round => round) is not { } round)
            {
                return [];
            }

            var context = new DeliveryContext(services, round, stopping.Token, aborting.Token);
            var runner = new DueWorkRunner(context);
            await runner.RunAsync();
            schedule.Next = runner.Next;
            schedule.RetryAfter(PauseAfter(runner.Failures));
            Report(id, runner.Failures);
            return context.AwaitedJobs;
        }
        catch (Exception failure)
        {
            if (!stopping.IsCancellationRequested)
            {
                LogFailed(failure, id);
            }

            schedule.RetryAfter(failure is StorageException ? AfterHiccup : AfterRefusal);
            return [];
        }
        finally
        {
            schedule.Running.Release();
        }
    }

    private void Report(string id, IEnumerable<PlatformException> failures)
    {
        foreach (var failure in failures.Where(failure => failure.Failure != PlatformFailure.Busy))
        {
            ChatMetrics.DeliveryFailures.Add(1);
            LogUndelivered(id, failure.Failure, failure.Message);
        }
    }

    private void Tidy()
    {
        services.Rounds.ReleaseIdle();
        services.Solves.ReleaseIdle();
        var now = services.Clock.GetCurrentInstant();
        if (now < nextTidy)
        {
            return;
        }

        nextTidy = now + TidyEvery;
        foreach (var id in schedules.Keys.Where(id => services.Rounds.FindSummary(id) is null))
        {
            schedules.TryRemove(id, out _);
        }

        try
        {
            services.Forms.DiscardOld(now);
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
}
