using System.Diagnostics;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Chat.Jobs;

/// <summary>A piece of the solver's work that waits, runs, or has finished.</summary>
/// <param name="version">Equal for jobs that would give the same result.</param>
internal abstract class QueuedJob(JobKey key, object version) : IProgress<SolveProgress>, IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly CancellationTokenSource cuttingShort = new();

    public JobKey Key => key;

    public object Version => version;

    public long Created { get; } = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => stopping.Token;

    /// <summary>Asks the work to end with the best that it has.</summary>
    public CancellationToken CutShortSignal => cuttingShort.Token;

    public SolveProgress? Progress { get; private set; }

    public abstract Task Completion { get; }

    public void Report(SolveProgress value) => Progress = value;

    public void CutShort() => cuttingShort.Cancel();

    /// <summary>Whether it succeeded within that time. A job that was stopped did not; a fault is thrown.</summary>
    public async Task<bool> FinishesWithinAsync(TimeSpan patience, CancellationToken cancellation)
    {
        await Completion.WaitAsync(patience, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (Completion.IsFaulted)
        {
            await Completion;
        }

        return Completion.IsCompletedSuccessfully;
    }

    /// <summary>Never throws: the outcome goes to <see cref="Completion"/>.</summary>
    public abstract void Run();

    /// <summary>Stops it. The tokens' sources have no timers, and running work may still read them, so they stay.</summary>
    public virtual void Dispose() => stopping.Cancel();
}

internal sealed class QueuedJob<T>(JobKey key, object version, Func<QueuedJob, T> work) : QueuedJob(key, version)
{
    private readonly TaskCompletionSource<T> outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public override Task<T> Completion => outcome.Task;

    public override void Run()
    {
        try
        {
            outcome.TrySetResult(work(this));
        }
        catch (Exception failure)
        {
            outcome.TrySetException(failure);
        }
    }

    public override void Dispose()
    {
        outcome.TrySetCanceled();
        base.Dispose();
    }
}
