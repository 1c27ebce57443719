using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>A team, or a student alone, whom a flow takes to a topic.</summary>
/// <param name="KeptGroup">Set if they go straight to a group of the earlier result.</param>
internal readonly record struct TopicArrival(IndexedStudent[] Students, int Topic, int? KeptGroup = null)
{
    /// <summary>An index into the course's roles.</summary>
    public int Role { get; init; }
}
