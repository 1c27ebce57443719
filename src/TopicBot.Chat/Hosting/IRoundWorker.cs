namespace TopicBot.Chat.Hosting;

/// <summary>
/// Does what the clock and the stored rounds call for: posts, reminders, closing, announcing. It runs by itself.
/// </summary>
public interface IRoundWorker
{
    /// <summary>Returns once everything that is due now has been done or has failed, for whoever just moved the clock.</summary>
    Task CatchUpAsync(CancellationToken cancellation);
}
