namespace TopicBot.Assigning.Solving.Flows;

/// <summary>A circulation: each student flows from the hub to a topic, and through its theme and supervisor back again.</summary>
internal sealed class FlowNetwork
{
    public const int Hub = 0;

    public List<FlowArc> Arcs { get; private init; } = [];

    /// <summary>A flow ignores these, and a side rule answers for each.</summary>
    public List<ArcTie> Ties { get; private init; } = [];

    public int NodeCount { get; private set; } = 1;

    public int AddNode() => NodeCount++;

    /// <returns>The arc's index.</returns>
    public int AddArc(FlowArc arc)
    {
        Arcs.Add(arc);
        return Arcs.Count - 1;
    }

    public ArcBound BoundOf(int arc) => new(arc, Arcs[arc].Least, Arcs[arc].Most);

    /// <summary>A copy with tighter bounds on some arcs.</summary>
    public FlowNetwork NarrowedBy(IEnumerable<ArcBound> bounds)
    {
        List<FlowArc> arcs = [.. Arcs];
        foreach (var bound in bounds)
        {
            var arc = arcs[bound.Arc];
            arcs[bound.Arc] = arc with { Least = Math.Max(arc.Least, bound.Least), Most = Math.Min(arc.Most, bound.Most) };
        }

        return new() { Arcs = arcs, Ties = Ties, NodeCount = NodeCount };
    }
}

/// <param name="Arc">The arc's index.</param>
internal readonly record struct ArcBound(int Arc, int Least = 0, int Most = int.MaxValue);

/// <summary>Arcs that fill up in step, from all empty to all full in so many equal steps.</summary>
internal sealed record ArcTie(int[] Arcs, int Steps = 1);
