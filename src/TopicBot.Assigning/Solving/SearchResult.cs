using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Solving;

/// <summary>What a search ends in. With neither an assignment nor a proof that none exists, its budget ended it.</summary>
internal sealed record SearchResult(Assignment? Assignment, bool IsImpossible)
{
    /// <summary>The assignment is also the best by the tie-breaks that were asked for.</summary>
    public bool AreTiesProven { get; init; }
}
