using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// The seats that each topic has in each role. Those of the first are the menu's; the others lead straight to the hub, and side
/// rules tie them to the topic.
/// </summary>
internal sealed class RoleNetwork
{
    /// <summary>Past this many in one role, topics are not evened out to the last student.</summary>
    private const int SingleSeats = 32;

    private readonly MenuNetwork menu;
    private readonly Dictionary<IndexedPlace, (int Node, SeatChain Seats)> others = [];

    public RoleNetwork(FlowNetwork network, IndexedCourse course, MenuNetwork menu)
    {
        this.menu = menu;
        var policy = course.Policy;
        foreach (var role in policy.RoleIndices().Skip(1))
        {
            var least = policy.MinSeats(role);
            foreach (var (index, topic) in course.Topics.Index())
            {
                var most = menu.Seats[index] == 0 ? 0 : Math.Min(policy.SeatsOn(topic, role), course.Students.Length);
                var node = network.AddNode();
                var seat = new FlowArc(node, FlowNetwork.Hub, 0, 1);
                var counts = new HeadCounts(Math.Max(1, least), most, Groups: 1);
                others[new(index, role)] = (node, new(network, seat, counts, SingleSeats, mustRun: topic.Required && least > 0));
            }
        }
    }

    public SeatChain SeatsOf(int topic, int role) => role == 0 ? menu.SeatsOf(topic) : others[new(topic, role)].Seats;

    /// <summary>The node by which a student comes to the topic in that role, alone.</summary>
    public int EntranceOf(int topic, int role, TeamShape shape) =>
        role == 0 ? menu.EntranceOf(topic, shape) : others[new(topic, role)].Node;
}
