using TopicBot.Chat.Platforms;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Delivery;

/// <summary>Does all that is due in one round. A step that fails holds up no other.</summary>
internal sealed class DueWorkRunner(DeliveryContext context)
{
    private readonly List<PlatformException> failures = [];
    private readonly Instant began = context.Now;
    private Instant? nextEdit;

    /// <summary>The calls that failed, and are to be tried again.</summary>
    public IReadOnlyList<PlatformException> Failures => failures;

    /// <summary>When the clock next calls for something here.</summary>
    public Instant? Next => new[] { ClockChanges.NextMoment(Round, Retention, after: began), nextEdit }.Min();

    private Round Round => context.Round;

    private RoundStore Store => context.Services.Rounds;

    private RetentionPolicy Retention => context.Services.Options.Retention;

    public async Task RunAsync()
    {
        if (IsExpired(Round) && await Store.UpdateAsync(Round.Id, round => IsExpired(round) ? null : round) is null)
        {
            return;
        }

        await context.ChangeAsync(round => ClockChanges.Advance(round, Retention, began));
        var isDeleted = Round.Phase == RoundPhase.Deleted;
        await DeliverAsync();
        if (isDeleted && failures.Count == 0)
        {
            await Store.UpdateAsync(Round.Id, _ => null);
            return;
        }

        var delivered = Round;
        await UnattendedSolver.AnnounceIfDueAsync(context);
        await UnattendedSolver.CheckForClashAsync(context);
        if (!ReferenceEquals(Round, delivered) && failures.Count == 0)
        {
            await DeliverAsync();
        }
    }

    private bool IsExpired(Round round) => Retention.ErasureDue(round) <= began;

    private async Task DeliverAsync()
    {
        if (context.Services.FindPlatform(Round.Channel.Platform) is not { } platform)
        {
            return;
        }

        if (!platform.IsConnected)
        {
            failures.Add(new(PlatformFailure.Busy, "The link to the platform is down."));
            return;
        }

        var posts = new ChannelPostSynchronizer(context, platform);
        await TryAsync(posts.SyncMenuAsync);
        await TryAsync(posts.SyncAnnouncementAsync);
        nextEdit = posts.NextEdit;

        // The news that the channel is blocked goes last, when it is known whether that is still so, and why.
        await SendAsync(platform, notice => notice is not ChannelBlockedNotice);
        await NoteChannelAsync();
        await TryAsync(new ConversationSynchronizer(context, platform).SyncAsync);
        await SendAsync(platform, notice => notice is ChannelBlockedNotice or ConversationRefusedNotice);
    }

    private async Task NoteChannelAsync()
    {
        var refusal = failures.Find(failure => failure.Failure == PlatformFailure.Refused);
        var isUnknown = refusal is null && failures.Count > 0;
        if (isUnknown)
        {
            return;
        }

        context.Services.ChannelFailures.Note(Round, refusal?.Message);
        await context.ChangeAsync(round => DeliveryChanges.NoteChannel(round, isBlocked: refusal is not null));
    }

    private async Task SendAsync(IPlatform platform, Func<Notice, bool> which)
    {
        foreach (var (number, _) in Round.Outbox.Where(message => which(message.Value.Notice)))
        {
            await TryAsync(new NoticeSender(context, platform, number).SendAsync);
        }
    }

    private async Task TryAsync(Func<Task> step)
    {
        try
        {
            await step();
        }
        catch (PlatformException failure)
        {
            failures.Add(failure);
        }
    }
}
