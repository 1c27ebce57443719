using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>A node through which teams of one shape reach the topics that they have no way to.</summary>
internal sealed record TeamPool(int Node, TeamShape Shape)
{
    public int TeamSize => Shape.Size;

    /// <summary>In the order of the lot.</summary>
    public List<(IndexedTeam Team, TeamWay Way)> Entries { get; } = [];

    public List<(int Topic, int Arc)> Exits { get; } = [];

    public IEnumerable<IndexedTeam> TeamsIn(int[] flow) =>
        Entries.Where(entry => entry.Way.IsTakenIn(flow)).Select(entry => entry.Team);

    public IEnumerable<(IndexedTeam Team, int Topic)> SeatsIn(int[] flow) =>
        TeamsIn(flow).Zip(Exits.SelectMany(exit => Enumerable.Repeat(exit.Topic, flow[exit.Arc] / TeamSize)));
}
