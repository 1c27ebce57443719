using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>The menu's half of the network: from each topic through its seats, theme and supervisor to the hub.</summary>
internal sealed class MenuNetwork
{
    /// <summary>Where the spread plays no part, a few seats still get arcs of their own, which sharpens the cuts.</summary>
    private const int SingleSeatsForCuts = 6;

    private readonly FlowNetwork network;
    private readonly IndexedCourse course;
    private readonly int[] nodes;

    /// <summary>By topic, where its seat arcs start, and lastly where they end.</summary>
    private readonly int[] firstArcs;

    /// <param name="classSize">The most students there can be.</param>
    public MenuNetwork(FlowNetwork network, IndexedCourse course, int classSize, NetworkLimits limits)
    {
        this.network = network;
        this.course = course;
        var topics = course.Topics;
        Seats = [.. topics.Select(topic => UsableSeats(topic, classSize))];
        nodes = new int[topics.Length];
        for (var topic = 0; topic < topics.Length; topic++)
        {
            nodes[topic] = network.AddNode();
        }

        var exits = new TopicGroupNodes(course, Seats).AddTo(network);
        var averageLoad = 1 + (classSize / Math.Max(1, topics.Length));
        firstArcs = new int[topics.Length + 1];
        for (var topic = 0; topic < topics.Length; topic++)
        {
            var expectedLoad = limits.KnownLoads.GetValueOrDefault(topic, averageLoad);
            firstArcs[topic] = network.Arcs.Count;
            AddSeatArcs(topic, exits[topic], singleSeats: SpreadsEvenly ? limits.SeatFactor * expectedLoad : SingleSeatsForCuts);
        }

        firstArcs[^1] = network.Arcs.Count;
        network.Ties.AddRange(Enumerable.Range(0, topics.Length).Where(NeedsTeam).Select(TieOfSmallestTeam));
    }

    /// <summary>By topic, the seats that this class could fill.</summary>
    public int[] Seats { get; }

    private bool SpreadsEvenly => course.Depth >= SearchDepth.EvenTeams;

    public int NodeOf(int topic) => nodes[topic];

    /// <summary>The fewest students that the topic runs with.</summary>
    public int TeamSize(int topic) => Math.Max(1, course.Topics[topic].MinSeats);

    /// <summary>The arcs whose flows add up to the topic's head count, first seats first.</summary>
    public IEnumerable<int> ArcsOf(int topic) => Enumerable.Range(firstArcs[topic], firstArcs[topic + 1] - firstArcs[topic]);

    public int Load(int topic, int[] flow) => ArcsOf(topic).Sum(arc => flow[arc]);

    public IEnumerable<ArcBound> AtLeast(int topic, int load) =>
        ArcsOf(topic).Select(arc => new ArcBound(arc, Least: ShareOfLoad(arc, load)));

    public IEnumerable<ArcBound> AtMost(int topic, int load) =>
        ArcsOf(topic).Select(arc => new ArcBound(arc, Most: ShareOfLoad(arc, load)));

    /// <summary>Several students share one arc, which understates how crowded their topic is.</summary>
    public bool ExceedsLimits(int[] flow) => SpreadsEvenly && OverflowingLoads(flow).Any();

    /// <summary>The head count of each topic in which several students share one arc.</summary>
    public IEnumerable<KeyValuePair<int, int>> OverflowingLoads(int[] flow) => Enumerable.Range(0, nodes.Length)
        .Where(topic => flow.AsSpan(firstArcs[topic]..firstArcs[topic + 1]).ContainsAnyExceptInRange(0, 1))
        .Select(topic => KeyValuePair.Create(topic, Load(topic, flow)));

    private static int UsableSeats(Topic topic, int classSize)
    {
        var seats = Math.Min(topic.Seats, classSize);
        return seats >= topic.MinSeats ? seats : 0;
    }

    private bool NeedsTeam(int topic) => Seats[topic] > 0 && TeamSize(topic) > 1;

    private ArcTie TieOfSmallestTeam(int topic) =>
        new([.. ArcsOf(topic).Where(arc => network.Arcs[arc].SeatsBefore < TeamSize(topic))]);

    /// <summary>How many of so many students a seat arc carries, when the first seats fill first.</summary>
    private int ShareOfLoad(int arc, int load) => Math.Clamp(load - network.Arcs[arc].SeatsBefore, 0, network.Arcs[arc].Most);

    /// <summary>Each seat costs more than the one before, so the cheapest flow is the most even.</summary>
    private void AddSeatArcs(int topic, int exit, int singleSeats)
    {
        var isRequired = course.Topics[topic].Required;
        if (isRequired && Seats[topic] == 0)
        {
            network.AddArc(new(nodes[topic], exit, 1, 1)); // No arc leads in, so no flow exists.
        }

        var seatsBefore = 0;
        while (seatsBefore < Seats[topic])
        {
            var width = NextArcWidth(topic, seatsBefore, singleSeats);
            var mustFill = isRequired && seatsBefore < TeamSize(topic);
            network.AddArc(new(nodes[topic], exit, mustFill ? width : 0, width) { SeatsBefore = seatsBefore });
            seatsBefore += width;
        }
    }

    /// <summary>After the single seats, one arc takes what is left of the smallest team, and one all other seats.</summary>
    private int NextArcWidth(int topic, int seatsBefore, int singleSeats)
    {
        if (seatsBefore < singleSeats)
        {
            return 1;
        }

        if (seatsBefore < TeamSize(topic))
        {
            return TeamSize(topic) - seatsBefore;
        }

        return Seats[topic] - seatsBefore;
    }
}
