using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// The students' half of the network where each has several places. A student flows through a node for each role, and in a course
/// without roles through one for each day, to the topics that they ranked. In a large course they reach the others through a
/// pool, which cannot know what else they have: <see cref="PoolDealer"/> finds out.
/// </summary>
internal sealed class PlaceNetwork
{
    private readonly FlowNetwork network;
    private readonly IndexedCourse course;
    private readonly MenuNetwork menu;
    private readonly RoleNetwork roles;
    private readonly NetworkLimits limits;
    private readonly StudentArcs studentArcs;
    private readonly ulong[] roleTickets;
    private readonly Dictionary<IndexedStudent, StudentNodes> students = [];
    private readonly List<PlaceWay> ways = [];
    private readonly SortedDictionary<string, TopicPool> pools = new(StringComparer.Ordinal);

    public PlaceNetwork(FlowNetwork network, IndexedCourse course, MenuNetwork menu, RoleNetwork roles, NetworkLimits limits)
    {
        this.network = network;
        this.course = course;
        this.menu = menu;
        this.roles = roles;
        this.limits = limits;
        studentArcs = new(course, menu);
        roleTickets =
            [.. course.Policy.RoleIndices().Select(role => course.Ticket("role", course.Policy.Roles.KeyAt(role) ?? ""))];
        foreach (var student in course.Students)
        {
            students.Add(student, new(network, course, student));
        }

        foreach (var student in course.Students)
        {
            AddStudent(student);
        }

        foreach (var pool in pools.Values)
        {
            AddPoolExits(pool);
        }
    }

    public IEnumerable<TopicPool> Pools => pools.Values;

    public IReadOnlyList<PlaceWay> Ways => ways;

    /// <summary>The student's own arcs, one for each topic and role.</summary>
    public IEnumerable<(int Topic, int Arc)> ArcsOf(IndexedStudent student) => students[student].Arcs;

    /// <param name="flow">One that keeps teams together.</param>
    public IEnumerable<TopicArrival> DirectArrivalsIn(int[] flow) =>
        ways.Where(way => flow[way.Arcs[0]] > 0).Select(way => way.Arrival);

    private void AddStudent(IndexedStudent student)
    {
        var isSpelledOut = IsSpelledOut(student);
        var topics = isSpelledOut ? Enumerable.Range(0, course.Topics.Length) : DirectTopics(student);
        foreach (var role in course.Policy.RoleIndices())
        {
            // A team goes as one in the first role, when its first member's turn comes.
            var members = role == 0 && student.Team is { } team ? team.Members : [student];
            foreach (var topic in members[0] == student ? topics : [])
            {
                AddWays(new(members, topic) { Role = role });
            }

            if (!isSpelledOut && topics.Count() < course.Topics.Length)
            {
                Array.ForEach(studentArcs.PricedTopics, pricedTopic => AddPoolEntry(student, role, pricedTopic));
            }
        }

        if (students[student].PinsReached < student.Pins.Length)
        {
            network.AddArc(new(FlowNetwork.Hub, FlowNetwork.Hub, Least: 1, Most: 0)); // No flow exists.
        }
    }

    /// <summary>A pool could not keep a team together, nor anyone apart.</summary>
    private bool IsSpelledOut(IndexedStudent student)
    {
        var isSmall = (long)course.Students.Length * course.Topics.Length * roleTickets.Length <= limits.MostArcsWithoutPools;
        return isSmall || student.Team is not null || limits.SpelledOutStudents.Contains(student);
    }

    private int[] DirectTopics(IndexedStudent student)
    {
        var named = student.Kept.Concat(student.Pins).Select(place => place.Topic).Where(topic => topic >= 0);
        return [.. course.RanksOf(student, limits.Tiers).Keys.Union(named)];
    }

    private void AddWays(TopicArrival arrival)
    {
        var (members, topic, role) = (arrival.Students, arrival.Topic, arrival.Role);
        var hasRoom = role == 0 ? menu.RoomFor(topic, members.Length) > 0 : roles.SeatsOf(topic, role).Seats > 0;
        if (!hasRoom || !Array.TrueForAll(members, member => member.MayTake(topic, role)))
        {
            return;
        }

        var shape = TeamShape.Of(members);
        var entrance = roles.EntranceOf(topic, role, shape);
        if (role > 0 || !menu.GroupNetworks.TryGetValue(topic, out var groups))
        {
            var ownArcs = members.Select(member => AddOwnArc(member, arrival, entrance, KeptPlace(member, arrival) is not null));
            AddWay(arrival, [.. ownArcs]);
            return;
        }

        // Each member has the topic once, whether in the group that one of them had or in whichever has room.
        int[] forks = [.. members.Select(_ => network.AddNode())];
        foreach (var (member, fork) in members.Zip(forks))
        {
            AddOwnArc(member, arrival, fork, isKept: false);
        }

        AddWay(arrival, [.. forks.Select(fork => network.AddArc(new(fork, entrance, 0, 1)))]);
        foreach (var group in members.Select(member => KeptPlace(member, arrival)?.Group).OfType<int>().Distinct())
        {
            var arcs = members.Zip(forks, (member, fork) =>
                new FlowArc(fork, groups.NodeOfKept(group, shape), 0, 1) { IsKept = KeptPlace(member, arrival)?.Group == group });
            AddWay(arrival with { KeptGroup = group }, [.. arcs.Select(network.AddArc)]);
        }
    }

    private static IndexedPlace? KeptPlace(IndexedStudent student, TopicArrival arrival)
    {
        var index = Array.FindIndex(student.Kept, place => place.Topic == arrival.Topic && place.Role == arrival.Role);
        return index < 0 ? null : student.Kept[index];
    }

    private void AddWay(TopicArrival arrival, int[] arcs)
    {
        ways.Add(new(arrival, arcs));
        if (arcs.Length > 1)
        {
            network.Ties.Add(new(arcs));
        }
    }

    private int AddOwnArc(IndexedStudent student, TopicArrival arrival, int to, bool isKept)
    {
        var (topic, role) = (arrival.Topic, arrival.Role);
        var nodes = students[student];
        var arc = studentArcs.At(student, nodes.StartFor(topic, role), to, topic, nodes.RankOf(topic)) with
        {
            IsKept = isKept,
            IsOtherRole = role > 0,
            LotDraw = TieBreakLot.Draw(student.Ticket, course.TopicTickets[topic] + roleTickets[role]),
        };
        return nodes.Add(arc, role);
    }

    private void AddPoolEntry(IndexedStudent student, int role, int? pricedTopic)
    {
        var isStandIn = student.Ranking.Tiers.Count > limits.Tiers;
        var rank = isStandIn ? limits.Tiers + 1 : student.Ranking.OffListRank();

        // The lot is drawn on this key, so its form must never change.
        var level = isStandIn ? "beyond" : $"{rank}";
        var key = $"{level} {course.Policy.Roles.KeyAt(role)}{TopicPool.KeySuffix(student.Profile, pricedTopic)}";
        if (!pools.TryGetValue(key, out var pool))
        {
            pool = new(network.AddNode(), rank, BarredTopics: [], isStandIn, course.Ticket("places", key))
            {
                Role = role,
                Profile = student.Profile,
                PricedTopic = pricedTopic,
            };
            pools.Add(key, pool);
        }

        var most = course.Policy.PlacesLeft(student.Source, role).Most;
        var entry =
            studentArcs.ToPool(student, students[student].NodeOf(role), pool) with { Most = most, IsOtherRole = role > 0 };
        pool.Entries.Add((student, network.AddArc(entry)));
    }

    private void AddPoolExits(TopicPool pool)
    {
        for (var topic = 0; topic < course.Topics.Length; topic++)
        {
            if (roles.SeatsOf(topic, pool.Role).Seats is > 0 and var seats && pool.LeadsTo(topic, course.Topics))
            {
                var entrance = roles.EntranceOf(topic, pool.Role, pool.Profile.Shape);
                pool.AddExit(network, topic, entrance, seats, course.TopicTickets[topic]);
            }
        }
    }
}

/// <param name="Arcs">One for each of the arrival's students.</param>
internal sealed record PlaceWay(TopicArrival Arrival, int[] Arcs);
