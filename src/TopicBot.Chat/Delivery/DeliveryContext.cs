using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Delivery;

/// <summary>One run of the worker on one round: the round as last seen, and the means to act on it.</summary>
/// <param name="stopping">Asks for no further step to be begun.</param>
/// <param name="aborting">Cuts short the step under way.</param>
internal sealed class DeliveryContext(
    RoundDependencies services, Round round, CancellationToken stopping, CancellationToken aborting)
{
    private readonly List<Task> awaitedJobs = [];

    public RoundDependencies Services => services;

    /// <summary>Once the round is erased, it stays as it last was.</summary>
    public Round Round { get; private set; } = round;

    public Instant Now => services.Clock.GetCurrentInstant();

    public CancellationToken Stopping => stopping;

    public CancellationToken Aborting => aborting;

    /// <summary>The round needs another run as soon as one of these ends.</summary>
    public IReadOnlyList<Task> AwaitedJobs => awaitedJobs;

    public async Task ChangeAsync(Func<Round, RoundChange> change) =>
        Round = await services.ChangeAsync(Round.Id, by: null, change) ?? Round;

    /// <summary>The job's result if it has one already. Delivery never waits for the solver; it comes back instead.</summary>
    public T? ResultOrComeBack<T>(QueuedJob<T> job)
        where T : class
    {
        if (job.Completion.IsCompletedSuccessfully)
        {
            return job.Completion.Result;
        }

        awaitedJobs.Add(job.Completion);
        return null;
    }

    /// <summary>Sees to it that the slot's post is in the channel exactly once, and gives its record.</summary>
    public async Task<ChannelPost> PostOnceAsync(IPlatform platform, string slot, Screen screen)
    {
        var earlier = Round.Posts.GetValueOrDefault(slot);
        if (earlier is not null && await FindIdAsync(platform, earlier) is { } found)
        {
            return await RecordAsync(slot, earlier with { Id = found });
        }

        stopping.ThrowIfCancellationRequested();
        var key = earlier?.Key ?? services.Random.NewId();
        var intent = new ChannelPost(key, earlier?.Intended ?? Now, ScreenChecksum.Of(screen));
        await RecordAsync(slot, intent);
        var id = await platform.PostAsync(Round.Channel, intent.Key, screen, aborting);
        return await RecordAsync(slot, intent with { Id = id });
    }

    /// <summary>Null if the post was intended, but never arrived.</summary>
    public async Task<string?> FindIdAsync(IPlatform platform, ChannelPost post) =>
        post.Id ?? await platform.FindPostAsync(Round.Channel, post.Key, post.Intended, aborting);

    public async Task<ChannelPost> RecordAsync(string slot, ChannelPost post)
    {
        await ChangeAsync(current => DeliveryChanges.RecordPost(current, slot, post));
        return post;
    }
}
