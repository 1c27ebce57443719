using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// The part of the network for students in no team. Each has an arc to each topic they ranked and reaches all others through a
/// pool, which they share with everyone who would pay the same there. That keeps the network as small as the rankings.
/// </summary>
internal sealed class StudentNetwork
{
    private readonly FlowNetwork network;
    private readonly IndexedCourse course;
    private readonly MenuNetwork menu;
    private readonly NetworkLimits limits;
    private readonly StudentArcs studentArcs;
    private readonly List<(IndexedStudent Student, int First, int Count)> directArcs = [];
    private readonly Dictionary<int, int> keptGroupByArc = [];
    private readonly Dictionary<string, TopicPool> pools = [];

    public StudentNetwork(
        FlowNetwork network, IndexedCourse course, MenuNetwork menu, WaitingNetwork? waiting, NetworkLimits limits)
    {
        this.network = network;
        this.course = course;
        this.menu = menu;
        this.limits = limits;
        studentArcs = new(course, menu);
        foreach (var student in course.Students.Where(student => student.Team is null))
        {
            AddStudent(student, waiting);
        }

        foreach (var pool in pools.Values)
        {
            AddPoolExits(pool);
        }
    }

    /// <summary>Who gets which topic.</summary>
    public IEnumerable<TopicArrival> ArrivalsIn(int[] flow)
    {
        var direct = directArcs.SelectMany(own => Enumerable.Range(own.First, own.Count)
            .Where(arc => flow[arc] > 0)
            .Select(arc => new TopicArrival([own.Student], network.Arcs[arc].Topic, KeptGroupOf(arc))));
        var pooled = pools.Values.SelectMany(pool => pool.SeatsIn(network, flow));
        return direct.Concat(pooled.Select(seat => new TopicArrival([seat.Student], seat.Topic)));
    }

    /// <summary>Somebody took the pool that stands in for the far end of a long ranking.</summary>
    public bool ExceedsLimits(int[] flow) =>
        pools.Values.Any(pool => pool.IsStandIn && pool.StudentsIn(flow).Any());

    private int? KeptGroupOf(int arc) => keptGroupByArc.TryGetValue(arc, out var group) ? group : null;

    private void AddStudent(IndexedStudent student, WaitingNetwork? waiting)
    {
        var node = network.AddNode();
        network.AddArc(new(FlowNetwork.Hub, node, 1, 1));
        if (student.PinnedTopics is { } pinned)
        {
            AddDirectArcs(student, node, pinned, course.RanksOf(student, tiers: int.MaxValue));
            return;
        }

        var ranks = course.RanksOf(student, limits.Tiers);
        var needsPool = ranks.Count < course.Topics.Length;
        IEnumerable<int> directTopics = ranks.Keys;
        if (student.KeptTopic is { } kept && !ranks.ContainsKey(kept))
        {
            directTopics = [.. ranks.Keys, kept];
            if (student.Ranking.RankOf(course.Topics[kept].Code) is { } rank)
            {
                ranks[kept] = rank;
            }
        }

        AddDirectArcs(student, node, directTopics, ranks);
        if (needsPool)
        {
            AddPoolEntries(student, node);
        }

        if (waiting is not null)
        {
            network.AddArc(waiting.ArcFor(student, node));
        }
    }

    private void AddDirectArcs(IndexedStudent student, int node, IEnumerable<int> topics, Dictionary<int, int> ranks)
    {
        var first = network.Arcs.Count;
        var offListRank = student.Ranking.OffListRank();
        foreach (var topic in topics)
        {
            if (menu.Seats[topic] == 0 || student.IsKeptFrom(topic))
            {
                continue;
            }

            var rank = ranks.GetValueOrDefault(topic, offListRank);
            network.AddArc(studentArcs.ToTopic(student, node, topic, group: null, rank));
            if (student.KeptTopic == topic && menu.GroupNetworks.ContainsKey(topic))
            {
                var stay = network.AddArc(studentArcs.ToTopic(student, node, topic, student.KeptGroup, rank));
                keptGroupByArc[stay] = student.KeptGroup;
            }
        }

        directArcs.Add((student, first, network.Arcs.Count - first));
    }

    /// <summary>
    /// The pool also leads to topics that the student ranked, but their own arcs are cheaper, so no optimum goes there.
    /// </summary>
    private void AddPoolEntries(IndexedStudent student, int node)
    {
        foreach (var pricedTopic in studentArcs.PricedTopics)
        {
            var pool = PoolFor(student, pricedTopic);
            pool.Entries.Add((student, network.AddArc(studentArcs.ToPool(student, node, pool))));
        }
    }

    private TopicPool PoolFor(IndexedStudent student, int? pricedTopic)
    {
        var isStandIn = student.Ranking.Tiers.Count > limits.Tiers;
        var rank = isStandIn ? limits.Tiers + 1 : student.Ranking.OffListRank();
        int[] barred = [.. student.BarredTopics.Where(limits.GuardedTopics.Contains).Order()];

        // The lot is drawn on this key, so its form must never change.
        var level = isStandIn ? "beyond" : $"{rank}";
        var key = $"{level} {string.Join(' ', barred)}{TopicPool.KeySuffix(student.Profile, pricedTopic)}";
        if (!pools.TryGetValue(key, out var pool))
        {
            pool = new(network.AddNode(), rank, barred, isStandIn, course.Ticket("pool", key))
            {
                Profile = student.Profile,
                PricedTopic = pricedTopic,
            };
            pools.Add(key, pool);
        }

        return pool;
    }

    private void AddPoolExits(TopicPool pool)
    {
        for (var topic = 0; topic < course.Topics.Length; topic++)
        {
            if (menu.Seats[topic] > 0 && pool.LeadsTo(topic, course.Topics))
            {
                var entrance = menu.EntranceOf(topic, pool.Profile.Shape);
                pool.AddExit(network, topic, entrance, menu.Seats[topic], course.TopicTickets[topic]);
            }
        }
    }
}
