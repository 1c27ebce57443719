using System.Collections.Immutable;

namespace TopicBot.Assigning;

/// <summary>
/// How much of a course its network spells out. What lies beyond is made to look at least as good as it is, so an optimum that
/// stays within reach is the optimum of the whole course, and any other calls for a longer reach.
/// </summary>
/// <param name="Depth">The tiers of a ranking that get arcs of their own.</param>
/// <param name="Slack">The seats that get arcs of their own, as a multiple of a topic's head count.</param>
internal sealed record Reach(int Depth, int Slack)
{
    public const int Growth = 2;

    public static Reach Initial { get; } = new(Depth: 16, Slack: 4);

    /// <summary>By topic, its head count, where that has proved far above the average.</summary>
    public ImmutableDictionary<int, int> Crowds { get; init; } = [];

    /// <summary>The topics from which pools keep the students who are barred from them.</summary>
    public ImmutableHashSet<int> Guarded { get; init; } = [];
}
