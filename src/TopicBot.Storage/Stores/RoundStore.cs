using System.Collections.Concurrent;
using TopicBot.Rounds.State;
using TopicBot.Storage.Documents;
using TopicBot.Storage.Layout;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Stores;

/// <summary>Rounds as immutable snapshots. Changes to one round take turns, and each is on disk before anyone sees it.</summary>
public sealed class RoundStore
{
    private static readonly long IdleMilliseconds = (long)TimeSpan.FromMinutes(10).TotalMilliseconds;

    private readonly IDocumentStore documents;
    private readonly ConcurrentDictionary<string, Slot> slots = [];

    public RoundStore(IDocumentStore documents)
    {
        this.documents = documents;
        foreach (var document in documents.ReadAll(RoundKeys.AllRounds))
        {
            var summary = RoundSummary.Of(StoredJson.Read<RoundRecord>(document.Json!));
            slots[summary.Id] = new(summary);
        }
    }

    /// <summary>Tells the id of a round that was written.</summary>
    public event Action<string>? Changed;

    public IEnumerable<RoundSummary> Summaries => slots.Select(slot => slot.Value.Summary);

    /// <summary>The rounds of the channel's whole server or workspace, newest first.</summary>
    public IReadOnlyList<RoundSummary> InWorkspaceOf(ChannelAddress channel) =>
    [
        .. Summaries
            .Where(round => round.Channel.Platform == channel.Platform && round.Channel.Workspace == channel.Workspace)
            .Where(round => round.Phase != RoundPhase.Deleted)
            .OrderByDescending(round => round.Opened ?? round.Created)
            .ThenByDescending(round => round.Created)
            .ThenBy(round => round.Id, StringComparer.Ordinal),
    ];

    public RoundSummary? FindSummary(string id) => slots.GetValueOrDefault(id)?.Summary;

    public async Task<Round?> FindAsync(string id)
    {
        if (!slots.TryGetValue(id, out var slot))
        {
            return null;
        }

        slot.LastUsed = Environment.TickCount64;
        return slot.Snapshot ?? await UpdateAsync(id, round => round);
    }

    public void Add(Round round)
    {
        documents.Write(RoundWriter.Changes(round.Id, before: null, round));
        slots[round.Id] = new(RoundSummary.Of(round)) { Snapshot = round, LastUsed = Environment.TickCount64 };
        Changed?.Invoke(round.Id);
    }

    /// <param name="change">Gives the round as it should be, or null to erase it.</param>
    /// <returns>The round as it now is, or null if there is none.</returns>
    public Task<Round?> UpdateAsync(string id, Func<Round, Round?> change)
    {
        if (!slots.TryGetValue(id, out var slot))
        {
            return Task.FromResult<Round?>(null);
        }

        return slot.Updates.RunAsync(change, updates => Apply(slot, updates));
    }

    /// <summary>Frees the memory of rounds that nobody has asked for lately.</summary>
    public void ReleaseIdle()
    {
        foreach (var (_, slot) in slots)
        {
            if (Environment.TickCount64 - IdleMilliseconds > slot.LastUsed)
            {
                slot.Snapshot = null;
            }
        }
    }

    /// <summary>Whether the changes drop a round, a student or an imported file, of which no copy may then remain.</summary>
    private static bool ErasesPersonalData(string id, Round? after, IReadOnlyList<StoredDocument> changes)
    {
        if (after is null or { Phase: RoundPhase.Deleted })
        {
            return true;
        }

        var keys = new RoundKeys(id);
        var erased = changes.Where(change => change.Json is null).Select(change => change.Key);
        return erased.Any(key => key == keys.PendingImport || key.StartsWith(keys.People, StringComparison.Ordinal));
    }

    private void Apply(Slot slot, Func<Round?, Round?> change)
    {
        try
        {
            var before = slot.Snapshot ?? new RoundReader(documents, slot.Summary.Id).Read();
            Replace(slot, before, change(before));
        }
        catch (StorageException)
        {
            // The write may or may not have reached the disk, so only the disk knows.
            slot.Snapshot = null;
            throw;
        }
    }

    private void Replace(Slot slot, Round? before, Round? after)
    {
        var id = slot.Summary.Id;
        var changes = ReferenceEquals(before, after) ? [] : RoundWriter.Changes(id, before, after);
        if (changes.Count > 0)
        {
            documents.Write(changes);
            slot.LastUsed = Environment.TickCount64;
        }

        slot.Snapshot = after;
        if (after is null)
        {
            slots.TryRemove(id, out _);
        }
        else
        {
            slot.Summary = RoundSummary.Of(after);
        }

        if (changes.Count == 0)
        {
            return;
        }

        Changed?.Invoke(id);
        if (ErasesPersonalData(id, after, changes))
        {
            documents.PurgeErased();
        }
    }

    private sealed class Slot(RoundSummary summary)
    {
        public UpdateQueue Updates { get; } = new();

        public RoundSummary Summary { get; set; } = summary;

        public Round? Snapshot { get; set; }

        public long LastUsed { get; set; } = long.MinValue;
    }
}
