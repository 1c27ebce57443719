namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>Students who share a group, or one student whom a rule links to others.</summary>
/// <param name="members">In the order of the lot.</param>
internal sealed class IndexedTeam(IndexedStudent[] members)
{
    public IndexedStudent[] Members => members;

    public int Size => members.Length;

    public TeamShape Shape { get; } = TeamShape.Of(members);

    /// <summary>The only topics that a member's pins leave, or null without a pin.</summary>
    public int[]? PinnedTopics => members.Select(member => member.PinnedTopics).FirstOrDefault(topics => topics is not null);

    public bool MayTake(int topic) => Array.TrueForAll(members, member => member.MayTake(topic));
}
