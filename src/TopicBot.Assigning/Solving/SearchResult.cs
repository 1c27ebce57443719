using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Solving;

/// <summary>What a search ends in. With neither an assignment nor a proof that none exists, it ran out of time.</summary>
internal sealed record SearchResult(Assignment? Assignment, bool IsImpossible);
