using System.Collections.Immutable;

namespace TopicBot.Assigning;

/// <summary>
/// How much of a course its network spells out. What lies beyond is made to look at least as good as it is, so an optimum that
/// stays within reach is the optimum of the whole course, and any other calls for a longer reach.
/// </summary>
/// <param name="Depth">The tiers of a ranking that get arcs of their own. It also scales how many seats do.</param>
/// <param name="Guarded">The topics from which pools keep the students who are barred from them.</param>
internal sealed record Reach(int Depth, ImmutableHashSet<int> Guarded)
{
    public static Reach Initial { get; } = new(16, []);

    public Reach Deeper() => this with { Depth = Depth * 4 };
}
