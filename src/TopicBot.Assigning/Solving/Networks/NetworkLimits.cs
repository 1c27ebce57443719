using System.Collections.Immutable;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// How much of a course its network spells out. What lies beyond is made to look at least as good as it is, so an optimum that
/// stays within the limits is the optimum of the whole course, and any other calls for wider limits.
/// </summary>
/// <param name="Tiers">The tiers of a ranking that get arcs of their own.</param>
/// <param name="SeatFactor">The seats that get arcs of their own, as a multiple of a topic's head count.</param>
internal sealed record NetworkLimits(int Tiers, int SeatFactor)
{
    public const int Growth = 2;

    public static NetworkLimits Initial { get; } = new(Tiers: 16, SeatFactor: 4);

    /// <summary>By topic, its head count, where that has proved far above the average.</summary>
    public ImmutableDictionary<int, int> KnownLoads { get; init; } = [];

    /// <summary>The topics from which pools keep the students who are barred from them.</summary>
    public ImmutableHashSet<int> GuardedTopics { get; init; } = [];

    /// <summary>The teams that have a way of their own to every topic.</summary>
    public ImmutableHashSet<IndexedTeam> SpelledOutTeams { get; init; } = [];

    /// <summary>With several places each, the students who have an arc of their own to every topic.</summary>
    public ImmutableHashSet<IndexedStudent> SpelledOutStudents { get; init; } = [];

    /// <summary>
    /// With several places each, a course with no more pairs of a student and a seat's role and topic needs no pools. A pool
    /// draws its own lot, so this must never change.
    /// </summary>
    public int MostArcsWithoutPools { get; init; } = 3_000;
}
