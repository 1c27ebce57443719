using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>The menu's half of the network: from each topic through its groups, seats, theme and supervisor to the hub.</summary>
internal sealed class MenuNetwork
{
    /// <summary>Where the spread plays no part, a few seats still get arcs of their own, which sharpens the cuts.</summary>
    private const int SingleSeatsForCuts = 6;

    private readonly IndexedCourse course;
    private readonly int[] nodes;
    private readonly SeatChain[] chains;
    private readonly SortedDictionary<int, GroupNetwork> groupNetworks = [];

    /// <summary>By topic, for those of one group in a course with quotas.</summary>
    private readonly SortedDictionary<int, QuotaGates> gates = [];

    /// <param name="classSize">The most students there can be.</param>
    public MenuNetwork(FlowNetwork network, IndexedCourse course, int classSize, NetworkLimits limits)
    {
        this.course = course;
        var topics = course.Topics;
        var counts = Array.ConvertAll(topics, topic => HeadCounts.Of(topic, classSize));
        Seats = Array.ConvertAll(counts, each => each.Largest == 0 ? 0 : each.PreviousAllowed(each.Largest));
        nodes = [.. topics.Select(_ => network.AddNode())];

        var exits = new ThemeAndSupervisorNodes(course, Seats).AddTo(network);
        var places = (long)classSize * course.Policy.PlacesEach(role: 0).Most;
        var averageLoad = 1 + (int)Math.Min(classSize, places / Math.Max(1, topics.Length));
        chains = new SeatChain[topics.Length];
        for (var topic = 0; topic < topics.Length; topic++)
        {
            var expectedLoad = limits.KnownLoads.GetValueOrDefault(topic, averageLoad);
            var singleSeats = SpreadsEvenly ? limits.SeatFactor * expectedLoad : SingleSeatsForCuts;
            var seat = new FlowArc(nodes[topic], exits[topic], 0, 1);
            chains[topic] = new(network, seat, counts[topic], singleSeats, mustRun: topics[topic].Required);
            if (topics[topic].Required && Seats[topic] == 0)
            {
                network.AddArc(seat with { Least = 1 }); // No arc leads in, so no flow exists.
            }
        }

        AddGroupNetworks(network);
    }

    /// <summary>By topic, the seats that this class could fill.</summary>
    public int[] Seats { get; }

    /// <summary>By topic, for those whose groups are drawn.</summary>
    public IReadOnlyDictionary<int, GroupNetwork> GroupNetworks => groupNetworks;

    /// <summary>Of every group, in a course with quotas.</summary>
    public IEnumerable<QuotaGates> AllGates =>
        gates.Values.Concat(groupNetworks.Values.SelectMany(each => each.Groups, (_, group) => group.Gates).OfType<QuotaGates>());

    private bool SpreadsEvenly => course.Depth >= SearchDepth.EvenTeams;

    public SeatChain SeatsOf(int topic) => chains[topic];

    /// <summary>How many teams of that size the topic could take, if it took nobody else.</summary>
    public int RoomFor(int topic, int teamSize)
    {
        var counts = chains[topic].Counts;
        return (int)Math.Min(Seats[topic] / teamSize, (long)counts.Groups * (counts.Most / teamSize));
    }

    /// <summary>The node by which a team of that shape comes to the topic, which must have room for it.</summary>
    public int EntranceOf(int topic, TeamShape shape)
    {
        if (groupNetworks.TryGetValue(topic, out var groups))
        {
            return groups.EntranceFor(shape);
        }

        return gates.GetValueOrDefault(topic)?.NodeFor(shape) ?? nodes[topic];
    }

    /// <summary>Those nodes, for teams of every shape.</summary>
    public IEnumerable<int> EntrancesOf(int topic)
    {
        if (groupNetworks.TryGetValue(topic, out var groups))
        {
            return groups.Entrances.Select(entrance => entrance.Node);
        }

        return gates.GetValueOrDefault(topic)?.All.Select(gate => gate.Node) ?? [nodes[topic]];
    }

    public bool ExceedsLimits(int[] flow) => SpreadsEvenly && OverflowingLoads(flow).Any();

    /// <summary>The head count of each topic in which several students share one arc.</summary>
    public IEnumerable<KeyValuePair<int, int>> OverflowingLoads(int[] flow) => Enumerable.Range(0, nodes.Length)
        .Where(topic => chains[topic].Overflows(flow))
        .Select(topic => KeyValuePair.Create(topic, chains[topic].Load(flow)));

    /// <summary>The places of those who come to topics in the first role.</summary>
    public IEnumerable<Place> PlacesOf(IEnumerable<TopicArrival> arrivals, int[] flow)
    {
        foreach (var onTopic in arrivals.OrderBy(arrival => arrival.Students[0].Ticket).GroupBy(arrival => arrival.Topic))
        {
            foreach (var (arrival, group) in Split(onTopic.Key, [.. onTopic], flow))
            {
                foreach (var student in arrival.Students)
                {
                    yield return new(student.Id, course.Topics[onTopic.Key].Code) { Group = group };
                }
            }
        }
    }

    /// <summary>Splits those who come to a topic into groups: as few as will hold them, and as even as can be.</summary>
    /// <param name="arrivals">In the order of the lot.</param>
    private IEnumerable<(TopicArrival Arrival, int Group)> Split(int topic, TopicArrival[] arrivals, int[] flow)
    {
        if (groupNetworks.TryGetValue(topic, out var network))
        {
            return network.Split(arrivals, flow);
        }

        // Without a network, either there is one group or everyone comes alone.
        var groups = chains[topic].Counts.FewestGroupsFor(chains[topic].Load(flow));
        return arrivals.Select((arrival, position) => (arrival, 1 + (position % groups)));
    }

    private void AddGroupNetworks(FlowNetwork network)
    {
        var areStudentsAlike = course.Quotas.Length == 0 && course.Teams.TrueForAll(team => team.Size == 1);
        var keptGroups = course.Students.SelectMany(student => student.Kept)
            .Where(place => place.Role == 0)
            .ToLookup(place => place.Topic, place => place.Group);
        for (var topic = 0; topic < nodes.Length; topic++)
        {
            var counts = chains[topic].Counts;
            var needsGroups = counts.Groups > 1
                ? !areStudentsAlike || keptGroups.Contains(topic)
                : keptGroups[topic].Any(number => number != 1);
            if (needsGroups && Seats[topic] > 0)
            {
                groupNetworks[topic] = new(network, course, counts, nodes[topic], [.. keptGroups[topic].Distinct().Order()]);
            }
            else if (course.Quotas.Length > 0 && Seats[topic] > 0)
            {
                gates[topic] = new(network, course, chains[topic], nodes[topic]);
            }
        }
    }
}
