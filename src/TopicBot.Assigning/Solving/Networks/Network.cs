namespace TopicBot.Assigning;

/// <summary>A circulation: each student flows from the hub to a topic, and through its theme and supervisor back again.</summary>
internal sealed class Network
{
    public const int Hub = 0;

    public List<Arc> Arcs { get; private init; } = [];

    public int NodeCount { get; private set; } = 1;

    public int AddNode() => NodeCount++;

    public int Add(Arc arc)
    {
        Arcs.Add(arc);
        return Arcs.Count - 1;
    }

    /// <summary>A copy with some arcs narrowed.</summary>
    public Network Within(IEnumerable<Bound> bounds)
    {
        List<Arc> arcs = [.. Arcs];
        foreach (var (arc, least, most) in bounds)
        {
            arcs[arc] = arcs[arc] with { Least = Math.Max(arcs[arc].Least, least), Most = Math.Min(arcs[arc].Most, most) };
        }

        return new() { Arcs = arcs, NodeCount = NodeCount };
    }
}

internal readonly record struct Bound(int Arc, int Least = 0, int Most = int.MaxValue);

/// <summary>
/// Carries from <paramref name="Least"/> to <paramref name="Most"/> students. The rest is what each of them costs.
/// </summary>
internal readonly record struct Arc(int From, int To, int Least, int Most)
{
    /// <summary>They leave the topic they had.</summary>
    public bool Moves { get; init; }

    /// <summary>They are shielded, and did not rank the topic.</summary>
    public bool BreaksShield { get; init; }

    /// <summary>Their rank for <see cref="Topic"/>, or 0 where ranks play no part.</summary>
    public int Rank { get; init; }

    public int Topic { get; init; }

    /// <summary>How many sit in the topic before them.</summary>
    public int Crowd { get; init; }

    public int Draw { get; init; }
}
