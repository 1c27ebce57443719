namespace TopicBot.Assigning.Outcomes;

/// <summary>One topic for every student, within every rule.</summary>
/// <param name="Places">In the order of the course's students.</param>
/// <param name="IsProven">No better assignment exists.</param>
/// <param name="Gap">
/// When not proven: how much better the best could still be, as a share of this one's cost, if known. It is 0 where the ranks are
/// proven best but time ran out while ties were settled, so that the same seed may not give this very assignment again.
/// </param>
public sealed record Assignment(IReadOnlyList<RankedPlace> Places, bool IsProven, double? Gap = null) : SolveOutcome
{
    public IReadOnlyList<RankedPlace> Places
    {
        get;
        init
        {
            // A copy made by "with" would otherwise keep the allocation of the original.
            field = value;
            Allocation = WithoutRanks(value);
        }
    } = Places;

    /// <summary>The same places, without their ranks.</summary>
    public Allocation Allocation { get; private init; } = WithoutRanks(Places);

    private static Allocation WithoutRanks(IReadOnlyList<RankedPlace> places) => new(places.Select(ranked => ranked.Place));
}

/// <param name="Rank">Null for a topic that the student did not rank.</param>
public sealed record RankedPlace(Place Place, int? Rank);
