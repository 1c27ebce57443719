using TopicBot.Rounds.State;

namespace TopicBot.Storage.Stores;

/// <summary>
/// The changes to one round, made in the order that they came. Those that come while the disk is busy are stored
/// together, so a class that clicks at once waits for a few writes, not for one each.
/// </summary>
internal sealed class UpdateQueue
{
    private readonly Lock gate = new();
    private List<Update> waiting = [];
    private bool isDraining;

    /// <summary>Gives the round as this change left it, once that is stored.</summary>
    /// <param name="store">Applies a function to the round, and returns when its result is on disk.</param>
    public Task<Round?> RunAsync(Func<Round, Round?> change, Action<Func<Round?, Round?>> store)
    {
        var update = new Update(change);
        lock (gate)
        {
            waiting.Add(update);
            if (!isDraining)
            {
                isDraining = true;
                Task.Run(() => Drain(store));
            }
        }

        return update.Outcome.Task;
    }

    private void Drain(Action<Func<Round?, Round?>> store)
    {
        while (TakeWaiting() is [_, ..] batch)
        {
            try
            {
                store(round => batch.Aggregate(round, (current, update) => update.ApplyTo(current)));
                batch.ForEach(update => update.Outcome.TrySetResult(update.Result));
            }
            catch (Exception failure)
            {
                batch.ForEach(update => update.Outcome.TrySetException(failure));
            }
        }
    }

    private List<Update> TakeWaiting()
    {
        lock (gate)
        {
            var batch = waiting;
            waiting = [];
            isDraining = batch.Count > 0;
            return batch;
        }
    }

    private sealed class Update(Func<Round, Round?> change)
    {
        public TaskCompletionSource<Round?> Outcome { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Round? Result { get; private set; }

        /// <summary>A change that throws fails alone, and leaves the round as it was for the next.</summary>
        public Round? ApplyTo(Round? round)
        {
            try
            {
                Result = round is null ? null : change(round);
                return Result;
            }
            catch (Exception failure)
            {
                Outcome.SetException(failure);
                return round;
            }
        }
    }
}
