namespace TopicBot.Testing;

/// <summary>A point at which a test can keep a stand-in waiting, so that a race has only one outcome.</summary>
public sealed class PausePoint
{
    private volatile TaskCompletionSource? resumed;
    private int waiting;

    /// <summary>Whether anything is waiting here now.</summary>
    public bool IsReached => Volatile.Read(ref waiting) > 0;

    public void Pause() => resumed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void Resume() => Interlocked.Exchange(ref resumed, null)?.SetResult();

    public async Task PassAsync()
    {
        if (resumed is not { } pause)
        {
            return;
        }

        Interlocked.Increment(ref waiting);
        await pause.Task;
        Interlocked.Decrement(ref waiting);
    }
}
