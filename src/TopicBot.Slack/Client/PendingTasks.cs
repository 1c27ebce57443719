using System.Collections.Concurrent;

namespace TopicBot.Slack.Client;

/// <summary>Tasks that nobody awaits until it is time to stop. Each reports its own failure.</summary>
internal sealed class PendingTasks
{
    private readonly ConcurrentDictionary<Task, bool> tasks = [];

    public void Add(Task task)
    {
        tasks[task] = true;
        task.ContinueWith(done => tasks.TryRemove(done, out _), TaskScheduler.Default);
    }

    /// <summary>Returns when all have ended, or when told to give up.</summary>
    public async Task FinishAsync(CancellationToken givingUp) =>
        await Task.WhenAll(tasks.Keys).WaitAsync(givingUp).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
