using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>The ways into one group of a course with quotas: one for each shape of team, so that tags can be counted.</summary>
internal sealed class QuotaGates
{
    private readonly OrderedDictionary<TeamShape, QuotaGate> gates = [];

    /// <param name="exit">The node from which the group's seats lead on.</param>
    public QuotaGates(FlowNetwork network, IndexedCourse course, SeatChain seats, int exit)
    {
        Seats = seats;
        foreach (var shape in course.Shapes.Where(shape => shape.Size <= seats.Counts.Most))
        {
            var node = network.AddNode();
            var mostTeams = seats.Counts.Most / shape.Size;
            var arc = network.AddArc(new(node, exit, 0, mostTeams * shape.Size));
            network.Ties.Add(new([arc], Steps: mostTeams));
            gates.Add(shape, new(node, arc, shape));
        }
    }

    public SeatChain Seats { get; }

    public IEnumerable<QuotaGate> All => gates.Values;

    public int NodeFor(TeamShape shape) => gates[shape].Node;
}

internal sealed record QuotaGate(int Node, int Arc, TeamShape Shape);
