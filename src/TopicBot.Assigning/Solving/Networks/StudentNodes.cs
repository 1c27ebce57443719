using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>The nodes by which one student with several places leaves the hub, and their arcs to topics.</summary>
internal sealed class StudentNodes
{
    private readonly FlowNetwork network;
    private readonly IndexedCourse course;
    private readonly IndexedStudent student;
    private readonly int[] nodesByRole;
    private readonly Dictionary<DateOnly, int> nodesByDay = [];
    private readonly Dictionary<int, int> ranks;

    public StudentNodes(FlowNetwork network, IndexedCourse course, IndexedStudent student)
    {
        this.network = network;
        this.course = course;
        this.student = student;
        ranks = course.RanksOf(student, tiers: int.MaxValue);

        var policy = course.Policy;
        var node = AddNode(FlowNetwork.Hub, policy.PlacesLeft(student.Source));
        nodesByRole = policy.Roles.Count == 0
            ? [node]
            : [.. policy.RoleIndices().Select(role => AddNode(node, policy.PlacesLeft(student.Source, role)))];
    }

    public List<(int Topic, int Arc)> Arcs { get; } = [];

    /// <summary>How many of their pins have an arc.</summary>
    public int PinsReached { get; private set; }

    /// <summary>A flow can keep a student to one place a day only if it need not count their roles too.</summary>
    public static bool CountsDays(CoursePolicy policy) => policy is { GapDays: > 0, Roles.Count: <= 1 };

    public int NodeOf(int role) => nodesByRole[role];

    public int RankOf(int topic) => ranks.GetValueOrDefault(topic, student.Ranking.OffListRank());

    /// <summary>The node from which the arc to a topic starts.</summary>
    public int StartFor(int topic, int role)
    {
        if (!CountsDays(course.Policy) || course.Topics[topic].Date is not { } day)
        {
            return nodesByRole[role];
        }

        if (!nodesByDay.TryGetValue(day, out var node))
        {
            nodesByDay[day] = node = AddNode(nodesByRole[role], new(0, 1));
        }

        return node;
    }

    /// <summary>Adds their arc to a topic, which they must take if they are pinned to it.</summary>
    public int Add(FlowArc arc, int role)
    {
        var isPinned = student.Pins.Contains(new(arc.Topic, role));
        PinsReached += isPinned ? 1 : 0;
        var index = network.AddArc(arc with { Least = isPinned ? 1 : 0 });
        Arcs.Add((arc.Topic, index));
        return index;
    }

    private int AddNode(int from, PlaceCount count)
    {
        var node = network.AddNode();
        network.AddArc(new(from, node, count.Least, count.Most));
        return node;
    }
}
