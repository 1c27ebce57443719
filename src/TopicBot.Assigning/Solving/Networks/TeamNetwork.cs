using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// The teams' part of the network. A team has a way to each topic that a member ranked, made of one tied arc for each member.
/// It reaches all others through a pool for its shape, which only stands in for them: a team that takes it is then spelled out.
/// </summary>
internal sealed class TeamNetwork
{
    private readonly FlowNetwork network;
    private readonly IndexedCourse course;
    private readonly MenuNetwork menu;
    private readonly NetworkLimits limits;
    private readonly StudentArcs studentArcs;
    private readonly Dictionary<IndexedTeam, List<TeamWay>> ways = [];
    private readonly OrderedDictionary<TeamShape, TeamPool> poolsByShape = [];

    public TeamNetwork(FlowNetwork network, IndexedCourse course, MenuNetwork menu, WaitingNetwork? waiting, NetworkLimits limits)
    {
        this.network = network;
        this.course = course;
        this.menu = menu;
        this.limits = limits;
        studentArcs = new(course, menu);
        foreach (var team in course.Teams)
        {
            AddTeam(team, waiting);
        }

        foreach (var pool in poolsByShape.Values)
        {
            AddPoolExits(pool);
        }
    }

    public IEnumerable<TeamPool> Pools => poolsByShape.Values;

    public IReadOnlyList<TeamWay> WaysOf(IndexedTeam team) => ways[team];

    /// <summary>Which team gets which topic, of those that keep together.</summary>
    public IEnumerable<TopicArrival> ArrivalsIn(int[] flow)
    {
        var direct = course.Teams.SelectMany(team => ways[team]
            .Where(way => way.Topic is not null && way.IsTakenIn(flow))
            .Select(way => new TopicArrival(team.Members, way.Topic!.Value, way.KeptGroup)));
        var pooled = Pools.SelectMany(pool => pool.SeatsIn(flow));
        return direct.Concat(pooled.Select(seat => new TopicArrival(seat.Team.Members, seat.Topic)));
    }

    /// <summary>A team took a pool, and more is asked for than to keep the rules.</summary>
    public bool ExceedsLimits(int[] flow) => !course.IgnoresRanks && PooledTeams(flow).Any();

    /// <summary>The teams for which a pool may look better than it is.</summary>
    public IEnumerable<IndexedTeam> TeamsToSpellOut(int[] flow)
    {
        if (ExceedsLimits(flow))
        {
            return PooledTeams(flow);
        }

        var pooledSeats = Pools.SelectMany(pool => pool.SeatsIn(flow));
        return pooledSeats.Where(seat => !seat.Team.MayTake(seat.Topic)).Select(seat => seat.Team);
    }

    /// <summary>Each team that took a pool paid at least what its topic costs.</summary>
    public bool HasTrueRanks(int[] flow) => course.IgnoresRanks || Pools.SelectMany(pool => pool.SeatsIn(flow)).All(seat =>
        course.Topics[seat.Topic].Weight == course.Topics[course.HeaviestTopic].Weight
        && seat.Team.Members.All(member => member.Ranking.Tiers.Count <= limits.Tiers));

    private IEnumerable<IndexedTeam> PooledTeams(int[] flow) => Pools.SelectMany(pool => pool.TeamsIn(flow));

    private void AddTeam(IndexedTeam team, WaitingNetwork? waiting)
    {
        int[] nodes = [.. team.Members.Select(_ => network.AddNode())];
        foreach (var node in nodes)
        {
            network.AddArc(new(FlowNetwork.Hub, node, 1, 1));
        }

        var ranks = Array.ConvertAll(team.Members, member => course.RanksOf(member, tiers: int.MaxValue));
        var topics = DirectTopics(team);
        ways[team] = [];
        foreach (var topic in topics.Where(topic => menu.RoomFor(topic, team.Size) > 0 && team.MayTake(topic)))
        {
            foreach (var group in studentArcs.KeptGroups(team.Members, topic).Cast<int?>().Prepend(null))
            {
                var arcs = team.Members.Select((member, index) =>
                {
                    var rank = ranks[index].GetValueOrDefault(topic, member.Ranking.OffListRank());
                    return studentArcs.ToTopic(member, nodes[index], topic, group, rank);
                });
                AddWay(team, topic, group, arcs);
            }
        }

        if (team.PinnedTopics is null && topics.Length < course.Topics.Length)
        {
            var pool = PoolFor(team.Shape);
            var arcs = team.Members.Zip(nodes, (member, node) => PoolEntry(member, node, pool));
            pool.Entries.Add((team, AddWay(team, topic: null, keptGroup: null, arcs)));
        }

        if (team.PinnedTopics is null && waiting is not null)
        {
            AddWay(team, topic: null, keptGroup: null, team.Members.Zip(nodes, waiting.ArcFor));
        }
    }

    private int[] DirectTopics(IndexedTeam team)
    {
        if (team.PinnedTopics is { } pinned)
        {
            return pinned;
        }

        if (IsSpelledOut(team))
        {
            return [.. Enumerable.Range(0, course.Topics.Length)];
        }

        var ranked = team.Members.SelectMany(member => course.RanksOf(member, limits.Tiers).Keys);
        var kept = team.Members.Select(member => member.KeptTopic).OfType<int>();
        return [.. ranked.Union(kept).Order()];
    }

    /// <summary>Those who are sure to be spelled out are so from the start, which saves a solve.</summary>
    private bool IsSpelledOut(IndexedTeam team)
    {
        if (course.IgnoresRanks)
        {
            return limits.SpelledOutTeams.Contains(team) || team.Members.Any(member => member.IsKeptApart);
        }

        return limits.SpelledOutTeams.Contains(team) || team.Members.All(member => member.Ranking.Count == 0);
    }

    private TeamWay AddWay(IndexedTeam team, int? topic, int? keptGroup, IEnumerable<FlowArc> arcs)
    {
        var way = new TeamWay(topic, keptGroup, [.. arcs.Select(network.AddArc)]);
        ways[team].Add(way);
        network.Ties.Add(new(way.Arcs));
        return way;
    }

    private FlowArc PoolEntry(IndexedStudent member, int node, TeamPool pool) =>
        studentArcs.ToTeamPool(member, node, pool.Node, rank: Math.Min(member.Ranking.OffListRank(), limits.Tiers + 1));

    private TeamPool PoolFor(TeamShape shape)
    {
        if (!poolsByShape.TryGetValue(shape, out var pool))
        {
            pool = new(network.AddNode(), shape);
            poolsByShape.Add(shape, pool);
        }

        return pool;
    }

    private void AddPoolExits(TeamPool pool)
    {
        for (var topic = 0; topic < course.Topics.Length; topic++)
        {
            var mostTeams = Math.Min(menu.RoomFor(topic, pool.TeamSize), pool.Entries.Count);
            if (mostTeams > 0)
            {
                var exit = network.AddArc(new(pool.Node, menu.EntranceOf(topic, pool.Shape), 0, mostTeams * pool.TeamSize));
                network.Ties.Add(new([exit], Steps: mostTeams));
                pool.Exits.Add((topic, exit));
            }
        }
    }
}

/// <param name="Topic">Null for the way into a pool, or onto the waiting list.</param>
/// <param name="KeptGroup">Set for a way straight into a group of the earlier result.</param>
/// <param name="Arcs">One for each member.</param>
internal sealed record TeamWay(int? Topic, int? KeptGroup, int[] Arcs)
{
    public bool IsTakenIn(int[] flow) => Array.TrueForAll(Arcs, arc => flow[arc] > 0);
}
