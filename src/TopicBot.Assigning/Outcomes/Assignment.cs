namespace TopicBot.Assigning;

/// <summary>One topic for every student, within every rule.</summary>
/// <param name="Placements">In the order of the course's students.</param>
/// <param name="IsProven">No better assignment exists.</param>
/// <param name="Gap">
/// When not proven: how much better the best could still be, as a share of this one's cost, if known. It is 0 where the ranks are
/// proven best but time ran out while ties were settled, so that the same seed may not give this very assignment again.
/// </param>
public sealed record Assignment(IReadOnlyList<RankedPlace> Placements, bool IsProven, double? Gap = null) : SolveOutcome;

/// <param name="Rank">Null for a topic that the student did not rank.</param>
public sealed record RankedPlace(string Student, string Topic, int? Rank);
