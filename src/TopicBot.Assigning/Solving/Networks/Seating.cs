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
        var singleSeats = problem.Aim < Aim.Even ? 0 : (long)reach.Depth * (1 + (classSize / Math.Max(1, topics.Length)));
        firstArcs = new int[topics.Length + 1];
        for (var topic = 0; topic < topics.Length; topic++)
        {
            firstArcs[topic] = network.Arcs.Count;
            AddSeats(topic, exits[topic], singleSeats);
        }

        firstArcs[^1] = network.Arcs.Count;
    }

    /// <summary>By topic, the seats that this class could fill.</summary>
    public int[] Seats { get; }

    public int NodeOf(int topic) => nodes[topic];

    /// <summary>The arcs whose flows add up to the topic's head count, first seats first.</summary>
    public IEnumerable<int> ArcsOf(int topic) => Enumerable.Range(firstArcs[topic], firstArcs[topic + 1] - firstArcs[topic]);

    public Dictionary<string, int> Loads(int[] flow) =>
        problem.Topics.Index().ToDictionary(each => each.Item.Code, each => ArcsOf(each.Index).Sum(arc => flow[arc]));

    /// <summary>Several students share one arc, which understates how crowded their topic is.</summary>
    public bool IsOutOfReach(int[] flow) =>
        problem.Aim >= Aim.Even && flow.AsSpan(firstArcs[0]..firstArcs[^1]).ContainsAnyExceptInRange(0, 1);

    private static int Usable(Topic topic, int classSize) =>
        Math.Min(topic.Seats, classSize) is var seats && seats >= topic.MinSeats ? seats : 0;

    /// <summary>Each seat costs more than the one before, so the cheapest flow is the most even.</summary>
    private void AddSeats(int topic, int exit, long singleSeats)
    {
        var (seats, required) = (Seats[topic], problem.Topics[topic].Required);
        var team = Math.Max(1, problem.Topics[topic].MinSeats);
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
