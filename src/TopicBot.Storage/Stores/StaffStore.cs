using System.Collections.Concurrent;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Stores;

/// <summary>Each channel's co-instructors, who stay from one round to the next.</summary>
public sealed class StaffStore(IDocumentStore documents)
{
    // Every request asks who the staff are, and must not wait behind a write to learn it.
    private readonly ConcurrentDictionary<ChannelAddress, IReadOnlyList<UserAccount>> known = [];
    private readonly Lock writing = new();

    public IReadOnlyList<UserAccount> Of(ChannelAddress channel) => known.GetOrAdd(channel, Read);

    public bool Has(ChannelAddress channel, string accountId) => Of(channel).Any(account => account.Id == accountId);

    public void Change(ChannelAddress channel, IEnumerable<UserAccount> added, IEnumerable<string> removedIds)
    {
        lock (writing)
        {
            List<UserAccount> staff = [.. Of(channel).UnionBy(added, each => each.Id).ExceptBy(removedIds, each => each.Id)];
            documents.Write([new(KeyOf(channel), StoredJson.Write(new StaffRecord([.. staff.Select(AccountRecord.From)])))]);
            known[channel] = staff;
        }
    }

    private static string KeyOf(ChannelAddress channel) => $"channel/{channel.Platform}/{channel.Workspace}/{channel.Channel}";

    private IReadOnlyList<UserAccount> Read(ChannelAddress channel)
    {
        var record = documents.Read(KeyOf(channel)).Map(StoredJson.Read<StaffRecord>);
        return [.. (record?.Staff ?? []).Select(account => account.ToAccount())];
    }

    private sealed record StaffRecord(IReadOnlyList<AccountRecord> Staff);
}
