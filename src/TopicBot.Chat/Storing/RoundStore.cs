using System.Collections.Concurrent;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <summary>Rounds as immutable snapshots. Changes to one round take turns, and each is on disk before anyone sees it.</summary>
internal sealed class RoundStore(IDocumentStore documents)
{
    private static readonly long IdleMilliseconds = (long)TimeSpan.FromMinutes(10).TotalMilliseconds;

    private readonly ConcurrentDictionary<string, Slot> slots =
        new(RoundDocuments.ReadCards(documents).Select(card => KeyValuePair.Create(card.Id, new Slot(card))));

    /// <summary>Tells the id of a round that was written.</summary>
    public event Action<string>? Changed;

    public IEnumerable<RoundCard> Cards => slots.Select(slot => slot.Value.Card);

    /// <summary>The rounds of the place's whole server or workspace, newest first.</summary>
    public IEnumerable<RoundCard> CardsNear(ChannelAddress place) => Cards
        .Where(card =>
            card.Place.Platform == place.Platform && card.Place.Workspace == place.Workspace && card.Phase != Phase.Deleted)
        .OrderByDescending(card => card.Opened ?? card.Created)
        .ThenByDescending(card => card.Created);

    public RoundCard? FindCard(string id) => slots.GetValueOrDefault(id)?.Card;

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
        documents.Write(RoundDocuments.Changes(round.Id, null, round));
        slots[round.Id] = new(RoundCard.Of(round)) { Snapshot = round, LastUsed = Environment.TickCount64 };
        Changed?.Invoke(round.Id);
    }

    /// <param name="change">Gives the round as it should be, or null to erase it.</param>
    /// <returns>The round as it now is, or null if there is none.</returns>
    public Task<Round?> UpdateAsync(string id, Func<Round, Round?> change) =>
        slots.TryGetValue(id, out var slot)
            ? slot.Updates.RunAsync(change, updates => Apply(slot, updates))
            : Task.FromResult<Round?>(null);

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

    private void Apply(Slot slot, Func<Round?, Round?> change)
    {
        try
        {
            var before = slot.Snapshot ?? RoundDocuments.Read(documents, slot.Card.Id);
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
        var changes = ReferenceEquals(before, after) ? [] : RoundDocuments.Changes(slot.Card.Id, before, after);
        if (changes.Count > 0)
        {
            documents.Write(changes);
            slot.LastUsed = Environment.TickCount64;
        }

        slot.Snapshot = after;
        if (after is null)
        {
            slots.TryRemove(slot.Card.Id, out _);
            return;
        }

        slot.Card = RoundCard.Of(after);
        if (changes.Count > 0)
        {
            Changed?.Invoke(after.Id);
        }
    }

    private sealed class Slot(RoundCard card)
    {
        public UpdateQueue Updates { get; } = new();

        public RoundCard Card { get; set; } = card;

        public Round? Snapshot { get; set; }

        public long LastUsed { get; set; } = long.MinValue;
    }
}
