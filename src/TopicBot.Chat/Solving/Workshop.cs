using System.Diagnostics;

namespace TopicBot.Chat;

/// <summary>Runs long computations away from the threads that answer people, and keeps each result for a while.</summary>
internal sealed class Workshop : IDisposable
{
    private static readonly TimeSpan KeepFor = TimeSpan.FromMinutes(15);

    private readonly SemaphoreSlim benches = new(Math.Max(2, Environment.ProcessorCount - 1));
    private readonly Dictionary<string, Job> jobs = [];
    private readonly Lock gate = new();

    /// <summary>Starts the work, unless the slot has it already. Work on an older version is stopped.</summary>
    /// <param name="version">Stands for everything that the result depends on.</param>
    public (Task<T> Result, Job Job) Start<T>(string slot, string version, Func<Job, T> work)
    {
        lock (gate)
        {
            if (jobs.GetValueOrDefault(slot) is not { Work: Task<T> { IsFaulted: false, IsCanceled: false } } job
                || job.Version != version)
            {
                Stop(slot);
                job = jobs[slot] = new(version);
                job.Work = RunAsync(job, work);
            }

            return ((Task<T>)job.Work, job);
        }
    }

    public void Stop(string slot)
    {
        lock (gate)
        {
            if (jobs.Remove(slot, out var job))
            {
                job.Stopping.Cancel();
            }
        }
    }

    /// <summary>Whether the work succeeded within that time. Work that was stopped did not; a fault is thrown.</summary>
    public static async Task<bool> FinishesAsync(Task work, TimeSpan patience, CancellationToken cancellation)
    {
        await work.WaitAsync(patience, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (work.IsFaulted)
        {
            await work;
        }

        return work.IsCompletedSuccessfully;
    }

    public void ReleaseIdle() => StopAll(job => job.Work.IsCompleted && Stopwatch.GetElapsedTime(job.Started) > KeepFor);

    public void Dispose() => StopAll(_ => true);

    private void StopAll(Func<Job, bool> which)
    {
        lock (gate)
        {
            jobs.Where(job => which(job.Value)).Select(job => job.Key).ToList().ForEach(Stop);
        }
    }

    private async Task<T> RunAsync<T>(Job job, Func<Job, T> work)
    {
        await benches.WaitAsync(job.Cancellation);
        var started = Stopwatch.GetTimestamp();
        try
        {
            return await Task.Factory.StartNew(
                () => work(job), job.Cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            Metrics.Solves.Record(Stopwatch.GetElapsedTime(started).TotalSeconds);
            benches.Release();
        }
    }
}

internal sealed record Job(string Version) : IProgress<SolveProgress>
{
    public long Started { get; } = Stopwatch.GetTimestamp();

    public CancellationTokenSource Stopping { get; } = new();

    public CancellationToken Cancellation => Stopping.Token;

    public Task Work { get; set; } = Task.CompletedTask;

    public SolveProgress? Progress { get; private set; }

    public void Report(SolveProgress value) => Progress = value;
}
