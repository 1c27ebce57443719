using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Counting;

/// <summary>The numbers of students that fill up to so many groups of a size.</summary>
/// <param name="Least">In one group, and at least 1.</param>
/// <param name="Most">In one group.</param>
internal readonly record struct HeadCounts(int Least, int Most, int Groups)
{
    /// <summary>Zero if no group can run.</summary>
    public int Largest { get; private init; } = Least > Most ? 0 : (int)Math.Min(int.MaxValue, (long)Most * Groups);

    /// <summary>Those of a topic that a class of that size could reach.</summary>
    public static HeadCounts Of(Topic topic, int classSize)
    {
        var least = Math.Max(1, topic.MinSeats);
        var groups = Math.Max(1, Math.Min(topic.MaxGroups, classSize / least));
        var counts = new HeadCounts(least, Math.Min(topic.Seats, classSize), groups);
        return counts with { Largest = Math.Min(counts.Largest, classSize) };
    }

    public bool Allows(int count) => NextAllowed(count) == count;

    /// <summary>The least count that is allowed from this one up.</summary>
    public int NextAllowed(int count) => Math.Max(count, FewestGroupsFor(count) * Least);

    /// <summary>The greatest count that is allowed from this one down.</summary>
    public int PreviousAllowed(int count) => Allows(count) ? count : (FewestGroupsFor(count) - 1) * Most;

    /// <summary>Whether every count from this one to the largest is allowed. The gaps only ever get narrower.</summary>
    public bool AllowsAllFrom(int count)
    {
        var groups = FewestGroupsFor(count);
        var whenFull = (long)groups * Most;
        return Allows(count) && (whenFull >= Largest || (groups + 1L) * Least <= whenFull + 1);
    }

    public int FewestGroupsFor(int count) => count == 0 ? 0 : 1 + ((count - 1) / Most);
}
