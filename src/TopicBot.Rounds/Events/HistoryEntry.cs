using TopicBot.Rounds.People;

namespace TopicBot.Rounds.Events;

/// <param name="Number">Counts up from 1 through the life of the round.</param>
/// <param name="Id">Names the entry in a button.</param>
/// <param name="By">Null for the bot itself, and for someone whose data was erased.</param>
public sealed record HistoryEntry(int Number, string Id, Instant At, UserAccount? By, HistoryEvent Event)
{
    public const int MostKept = 500;
}
