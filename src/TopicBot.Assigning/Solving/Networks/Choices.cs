using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>
/// The students' half of the network. A student has an arc to each topic they ranked and reaches all others through a pool,
/// which they share with everyone who would pay the same there. That keeps the network as small as the rankings.
/// </summary>
internal sealed class Choices
{
    private readonly Network network;
    private readonly Problem problem;
    private readonly Seating seating;
    private readonly Reach reach;
    private readonly Dictionary<Applicant, Range> ownArcs = [];
    private readonly Dictionary<string, Pool> pools = [];

    public Choices(Network network, Problem problem, Seating seating, Reach reach)
    {
        (this.network, this.problem, this.seating, this.reach) = (network, problem, seating, reach);
        foreach (var applicant in problem.Applicants)
        {
            Add(applicant);
        }

        foreach (var pool in pools.Values)
        {
            AddExits(pool);
        }
    }

    /// <summary>The arcs that lead straight from the student to a topic. A linked student has no others.</summary>
    public IEnumerable<int> ArcsOf(Applicant applicant) =>
        Enumerable.Range(ownArcs[applicant].Start.Value, ownArcs[applicant].End.Value - ownArcs[applicant].Start.Value);

    /// <summary>Who gets which topic.</summary>
    public IEnumerable<(Applicant Applicant, int Topic)> Deal(int[] flow)
    {
        var direct = problem.Applicants.SelectMany(applicant =>
            ArcsOf(applicant).Where(arc => flow[arc] > 0).Select(arc => (applicant, network.Arcs[arc].Topic)));
        return direct.Concat(pools.Values.SelectMany(pool => pool.Deal(network, flow)));
    }

    /// <summary>Somebody took the pool that stands in for the far end of a long ranking.</summary>
    public bool IsOutOfReach(int[] flow) =>
        pools.Values.Any(pool => pool.IsStandIn && pool.Entries.Any(entry => flow[entry.Arc] > 0));

    private void Add(Applicant applicant)
    {
        var node = network.AddNode();
        network.Add(new(Network.Hub, node, 1, 1));

        var first = network.Arcs.Count;
        var isPooled = applicant is { Pinned: null, IsLinked: false };
        var ranks = RanksOf(applicant, isPooled ? reach.Depth : int.MaxValue);
        IEnumerable<int> topics = applicant.Pinned ?? (isPooled ? ranks.Keys : Enumerable.Range(0, problem.Topics.Length));
        foreach (var topic in topics)
        {
            AddDirect(applicant, node, topic, ranks.TryGetValue(topic, out var rank) ? rank : null);
        }

        if (isPooled && applicant.Kept is { } kept && !ranks.ContainsKey(kept))
        {
            AddDirect(applicant, node, kept, applicant.Ranking.RankOf(problem.Topics[kept].Code));
        }

        ownArcs[applicant] = first..network.Arcs.Count;
        if (isPooled && ranks.Count < problem.Topics.Length)
        {
            AddEntry(applicant, node);
        }
    }

    private Dictionary<int, int> RanksOf(Applicant applicant, int depth)
    {
        var ranking = applicant.Ranking;
        Dictionary<int, int> ranks = new(Math.Min(depth, ranking.Count));
        for (var place = 0; place < ranking.Count && ranking.RankAt(place) is var rank && rank <= depth; place++)
        {
            ranks[problem.IndexOf(ranking.Codes[place])] = rank;
        }

        return ranks;
    }

    private void AddDirect(Applicant applicant, int node, int topic, int? rank)
    {
        if (seating.Seats[topic] > 0 && !applicant.Barred.Contains(topic))
        {
            network.Add(new(node, seating.NodeOf(topic), 0, 1)
            {
                Moves = applicant.Kept is { } kept && kept != topic,
                BreaksShield = rank is null && problem.Course.Policy.Shields(applicant.Ranking),
                Rank = rank ?? applicant.Ranking.OffListRank(),
                Topic = topic,
                Draw = Lot.Draw(applicant.Ticket, problem.TopicTickets[topic]),
            });
        }
    }

    /// <summary>
    /// The pool also leads to topics that the student ranked, but their own arcs are cheaper, so no optimum goes there.
    /// </summary>
    private void AddEntry(Applicant applicant, int node)
    {
        var isStandIn = applicant.Ranking.Tiers.Count > reach.Depth;
        var rank = isStandIn ? reach.Depth + 1 : applicant.Ranking.OffListRank();
        int[] barred = [.. applicant.Barred.Where(reach.Guarded.Contains).Order()];
        var name = $"{(isStandIn ? "beyond" : rank)} {string.Join(' ', barred)}";
        if (!pools.TryGetValue(name, out var pool))
        {
            pools[name] = pool = new(network.AddNode(), rank, barred, isStandIn, problem.Ticket("pool", name));
        }

        pool.Entries.Add((applicant, network.Add(new(node, pool.Node, 0, 1)
        {
            Moves = applicant.Kept is not null,
            BreaksShield = !isStandIn && problem.Course.Policy.Shields(applicant.Ranking),
            Draw = pool.Draw(applicant.Ticket),
        })));
    }

    private void AddExits(Pool pool)
    {
        for (var topic = 0; topic < problem.Topics.Length; topic++)
        {
            if (seating.Seats[topic] > 0 && !pool.Barred.Contains(topic))
            {
                var most = Math.Min(seating.Seats[topic], pool.Entries.Count);
                pool.Exits.Add(network.Add(new(pool.Node, seating.NodeOf(topic), 0, most)
                {
                    Rank = pool.Rank,
                    Topic = topic,
                    Draw = pool.Draw(problem.TopicTickets[topic]),
                }));
            }
        }
    }
}
