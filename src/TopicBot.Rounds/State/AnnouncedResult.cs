using TopicBot.Assigning.Outcomes;

namespace TopicBot.Rounds.State;

/// <param name="Allocation">Until the next repair or swap, it may name students who left and withdrawn topics.</param>
public sealed record AnnouncedResult(Allocation Allocation)
{
    public SolveProof? Proof { get; init; }

    /// <summary>Students have traded or moved, so this is no longer what the proof speaks of.</summary>
    public bool HasSwaps { get; init; }

    /// <summary>For each group that the menu or a schedule dates.</summary>
    public IReadOnlyDictionary<GroupKey, LocalDate>? Dates { get; init; }
}
