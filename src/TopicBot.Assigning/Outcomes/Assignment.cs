namespace TopicBot.Assigning.Outcomes;

/// <summary>Every student's places, within every rule.</summary>
/// <param name="Places">In the order of the course's students, and for each by date, role and code.</param>
/// <param name="IsProven">No assignment is better for the students. The spread and the lot only choose among the best.</param>
/// <param name="Gap">When not proven: how much better the best could still be, as a share of this one's cost, if known.</param>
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

    /// <summary>The same course and seed give it again. Only the clock, or a stop, can make that false.</summary>
    public bool IsRepeatable { get; init; } = IsProven;

    /// <summary>The ids of the students who have no place, in the order in which they are to be admitted.</summary>
    public IReadOnlyList<string> Waiting { get; init; } = [];

    /// <summary>The same places, without their ranks.</summary>
    public Allocation Allocation { get; private init; } = WithoutRanks(Places);

    private static Allocation WithoutRanks(IReadOnlyList<RankedPlace> places) => new(places.Select(ranked => ranked.Place));
}

/// <param name="Rank">Null for a topic that the student did not rank.</param>
public sealed record RankedPlace(Place Place, int? Rank);
