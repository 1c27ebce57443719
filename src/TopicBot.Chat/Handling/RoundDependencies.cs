using TopicBot.Chat.Hosting;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Platforms;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Handling;

/// <summary>What the features work with, whether a person or the clock set them going.</summary>
internal sealed record RoundDependencies(
    IDocumentStore Documents,
    RoundStore Rounds,
    StaffStore Staff,
    FormStore Forms,
    SolveQueue Solves,
    ChannelFailures ChannelFailures,
    RoundsOptions Options,
    IClock Clock,
    IRandomTokens Random,
    IEnumerable<IPlatform> Platforms)
{
    /// <summary>Null when that platform has been switched off.</summary>
    public IPlatform? FindPlatform(string name) => Platforms.FirstOrDefault(platform => platform.Name == name);

    /// <summary>Makes a change to the round as it is by then, and stores it.</summary>
    /// <param name="by">Null when the bot acts by itself.</param>
    public Task<Round?> ChangeAsync(string roundId, UserAccount? by, Func<Round, RoundChange> change) =>
        Rounds.UpdateAsync(roundId, stored =>
        {
            var now = Clock.GetCurrentInstant();
            var round = stored.AsOf(now);
            return RoundJournal.Record(round, change(round), by, now);
        });

    /// <summary>Whether someone is an instructor in the channel, where no request from that channel says so.</summary>
    public async Task<bool> IsInstructorAsync(ChannelAddress channel, string accountId, CancellationToken cancellation)
    {
        if (Staff.Has(channel, accountId))
        {
            return true;
        }

        return await FindPlatform(channel.Platform)!.ManagesChannelAsync(channel, accountId, cancellation);
    }
}
