using System.Diagnostics;
using TopicBot.Chat.Hosting;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Jobs;

/// <summary>
/// Runs the solver away from the threads that answer people, and keeps each result for a while. Solves have threads of their
/// own, so they never wait for an explanation. A course runs one solve and one other job at a time, and courses take turns.
/// </summary>
internal sealed class SolveQueue(SolveQueueLimits limits) : IDisposable
{
    private static readonly TimeSpan KeepFor = TimeSpan.FromMinutes(15);

    private readonly Lock gate = new();
    private readonly Dictionary<JobKey, QueuedJob> jobs = [];
    private readonly List<QueuedJob> waiting = [];
    private readonly List<QueuedJob> running = [];

    /// <summary>The courses that have had a turn since the queue was last empty, the latest last.</summary>
    private readonly List<ChannelAddress> served = [];

    /// <summary>Queues the work, unless the same is there already. Work on another version is stopped.</summary>
    public QueuedJob<T> Start<T>(JobKey key, object version, Func<QueuedJob, T> work)
    {
        lock (gate)
        {
            var known = jobs.GetValueOrDefault(key) as QueuedJob<T>;
            if (known is { Completion.IsFaulted: false } && known.Version.Equals(version))
            {
                return known;
            }

            StopAll(other => other.Key == key);
            var job = new QueuedJob<T>(key, version, work);
            jobs[key] = job;
            waiting.Add(job);
            StartWhatMayRun();
            return job;
        }
    }

    /// <summary>Whether a solve succeeded before it is time to show its progress instead.</summary>
    public async Task<bool> FinishesSoonAsync(QueuedJob job, CancellationToken cancellation)
    {
        if (await job.FinishesWithinAsync(limits.PatienceWithSearch, cancellation))
        {
            return true;
        }

        var isSearching = job.Progress is not null && !job.CutShortSignal.IsCancellationRequested;
        return !isSearching && await job.FinishesWithinAsync(limits.Patience - limits.PatienceWithSearch, cancellation);
    }

    /// <summary>Has the job end with the best that it has, if it has anything.</summary>
    public void CutShort(JobKey key)
    {
        lock (gate)
        {
            if (jobs.GetValueOrDefault(key) is { Progress.HasAssignment: true } job)
            {
                job.CutShort();
            }
        }
    }

    public void Stop(JobKey key) => StopAll(job => job.Key == key);

    /// <summary>Stops the round's jobs, and drops their results.</summary>
    public void Forget(string roundId) => StopAll(job => job.Key.RoundId == roundId);

    public void ReleaseIdle() => StopAll(job => job.Completion.IsCompleted && Stopwatch.GetElapsedTime(job.Created) > KeepFor);

    public void Dispose() => StopAll(_ => true);

    private static bool IsSolve(QueuedJob job) => job.Key.Kind == JobKind.Solve;

    private void StopAll(Func<QueuedJob, bool> which)
    {
        lock (gate)
        {
            foreach (var job in jobs.Values.Where(which).ToList())
            {
                jobs.Remove(job.Key);
                waiting.Remove(job);
                job.Dispose();
            }
        }
    }

    private void StartWhatMayRun()
    {
        while (NextToRun() is { } job)
        {
            waiting.Remove(job);
            running.Add(job);
            served.Remove(job.Key.Course);
            served.Add(job.Key.Course);
            Task.Factory.StartNew(() => Run(job), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        if (waiting.Count == 0 && running.Count == 0)
        {
            served.Clear();
        }
    }

    private QueuedJob? NextToRun() =>
        waiting.Where(MayRun).OrderBy(job => job.Key.Kind).ThenBy(job => served.IndexOf(job.Key.Course)).FirstOrDefault();

    private bool MayRun(QueuedJob job)
    {
        var alike = running.FindAll(other => IsSolve(other) == IsSolve(job));
        var limit = IsSolve(job) ? limits.Solves : limits.OtherJobs;
        return alike.Count < limit && !alike.Exists(other => other.Key.Course == job.Key.Course);
    }

    private void Run(QueuedJob job)
    {
        var started = Stopwatch.GetTimestamp();
        job.Run();
        ChatMetrics.Solves.Record(Stopwatch.GetElapsedTime(started).TotalSeconds);
        lock (gate)
        {
            running.Remove(job);
            StartWhatMayRun();
        }
    }
}
