using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>The menu's half of the network: from each topic through its seats, theme and supervisor to the hub.</summary>
internal sealed class Seating
{
    private readonly Network network;
    private readonly Problem problem;
    private readonly int[] nodes;
    private readonly int[] firstArcs;

    /// <param name="classSize">The most students there can be.</param>
    public Seating(Network network, Problem problem, int classSize, Reach reach)
    {
        this.network = network;
        this.problem = problem;
        var topics = problem.Topics;
        nodes = [.. topics.Select(_ => network.AddNode())];
        Seats = [.. topics.Select(topic => Usable(topic, classSize))];

        var exits = new Groups(problem, Seats).AddTo(network);
        var average = 1 + (classSize / Math.Max(1, topics.Length));
        firstArcs = new int[topics.Length + 1];
        for (var topic = 0; topic < topics.Length; topic++)
        {
            firstArcs[topic] = network.Arcs.Count;
            AddSeats(
                topic, exits[topic], problem.Aim < Aim.Even ? 0 : reach.Slack * reach.Crowds.GetValueOrDefault(topic, average));
        }

        firstArcs[^1] = network.Arcs.Count;
    }

    /// <summary>By topic, the seats that this class could fill.</summary>
    public int[] Seats { get; }

    public int NodeOf(int topic) => nodes[topic];

    /// <summary>The fewest students that the topic runs with.</summary>
    public int TeamSize(int topic) => Math.Max(1, problem.Topics[topic].MinSeats);

    /// <summary>The arcs whose flows add up to the topic's head count, first seats first.</summary>
    public IEnumerable<int> ArcsOf(int topic) => Enumerable.Range(firstArcs[topic], firstArcs[topic + 1] - firstArcs[topic]);

    public int Load(int topic, int[] flow) => ArcsOf(topic).Sum(arc => flow[arc]);

    public IEnumerable<Bound> AtLeast(int topic, int load) =>
        ArcsOf(topic).Select(arc => new Bound(arc, Least: Share(arc, load)));

    public IEnumerable<Bound> AtMost(int topic, int load) => ArcsOf(topic).Select(arc => new Bound(arc, Most: Share(arc, load)));

    /// <summary>Several students share one arc, which understates how crowded their topic is.</summary>
    public bool IsOutOfReach(int[] flow) => problem.Aim >= Aim.Even && Overflowing(flow).Any();

    /// <summary>The head count of each topic where that is so.</summary>
    public IEnumerable<KeyValuePair<int, int>> Overflowing(int[] flow) => Enumerable.Range(0, nodes.Length)
        .Where(topic => flow.AsSpan(firstArcs[topic]..firstArcs[topic + 1]).ContainsAnyExceptInRange(0, 1))
        .Select(topic => KeyValuePair.Create(topic, Load(topic, flow)));

    private static int Usable(Topic topic, int classSize) =>
        Math.Min(topic.Seats, classSize) is var seats && seats >= topic.MinSeats ? seats : 0;

    /// <summary>How many of so many students a seat arc carries, when the first seats fill first.</summary>
    private int Share(int arc, int load) => Math.Clamp(load - network.Arcs[arc].Crowd, 0, network.Arcs[arc].Most);

    /// <summary>Each seat costs more than the one before, so the cheapest flow is the most even.</summary>
    private void AddSeats(int topic, int exit, int singleSeats)
    {
        var (seats, required) = (Seats[topic], problem.Topics[topic].Required);
        var team = TeamSize(topic);
        if (seats == 0 && required)
        {
            network.Add(new(nodes[topic], exit, 1, 1)); // No arc leads in, so no flow exists.
        }

        for (int taken = 0, width; taken < seats; taken += width)
        {
            width = taken < singleSeats ? 1 : (taken < team ? team : seats) - taken;
            network.Add(new(nodes[topic], exit, required && taken < team ? width : 0, width) { Crowd = taken });
        }
    }
}
