using Google.OrTools.Graph;

namespace TopicBot.Assigning;

/// <summary>
/// Meets goals in order by minimum-cost flow. After each goal it freezes the arcs on which all of that goal's optima agree with
/// this one, so what stays free is exactly the choice that is left.
/// </summary>
internal sealed class FlowSearch
{
    private readonly Network network;
    private readonly List<int> free;
    private readonly long[] costs;
    private readonly int[] frozenAfter;

    private FlowSearch(Network network)
    {
        this.network = network;
        Flow = [.. network.Arcs.Select(arc => arc.Least)];
        costs = new long[Flow.Length];
        frozenAfter = [.. network.Arcs.Select(arc => arc.Least < arc.Most ? int.MaxValue : 0)];
        free = [.. Enumerable.Range(0, Flow.Length).Where(arc => frozenAfter[arc] > 0)];
    }

    /// <summary>By arc, how many students take it.</summary>
    public int[] Flow { get; }

    /// <summary>The numbers of goals met at which the choice narrowed, most first, and lastly 0.</summary>
    public IEnumerable<int> Stages => frozenAfter.Where(goals => goals < int.MaxValue).Append(0).Distinct().OrderDescending();

    /// <returns>Null if no flow exists.</returns>
    public static FlowSearch? Run(Network network, IReadOnlyList<Goal> goals, CancellationToken cancellation)
    {
        if (network.Arcs.Exists(arc => arc.Least > arc.Most))
        {
            return null;
        }

        // Mostly the first count can be zero, as when nobody need get a topic off their list. Assuming so saves a whole solve.
        var hopeful = goals is [{ Kind: GoalKind.Count } first, _, ..] ? new FlowSearch(network).Without(first) : null;
        return hopeful?.Meet(goals, from: 1, cancellation) ?? new FlowSearch(network).Meet(goals, from: 0, cancellation);
    }

    /// <summary>On all other arcs, every flow that is best by the first so many goals equals <see cref="Flow"/>.</summary>
    public int[] FreeArcs(int goalsMet) => [.. Enumerable.Range(0, Flow.Length).Where(arc => frozenAfter[arc] > goalsMet)];

    private FlowSearch Without(Goal first)
    {
        free.ForEach(arc => frozenAfter[arc] = first.CostOf(network.Arcs[arc]) > 0 ? 1 : int.MaxValue);
        free.RemoveAll(arc => frozenAfter[arc] == 1);
        return this;
    }

    private FlowSearch? Meet(IReadOnlyList<Goal> goals, int from, CancellationToken cancellation)
    {
        foreach (var (met, goal) in goals.Index().Skip(from))
        {
            cancellation.ThrowIfCancellationRequested();
            if (met > from)
            {
                Freeze(met);
            }

            free.ForEach(arc => costs[arc] = goal.CostOf(network.Arcs[arc]));
            if ((met == from || free.Exists(CouldSave)) && !Solve())
            {
                return null;
            }
        }

        return this;
    }

    private bool CouldSave(int arc) => costs[arc] < 0 || (costs[arc] > 0 && Flow[arc] > network.Arcs[arc].Least);

    private void Freeze(int goalsMet)
    {
        var prices = new ResidualGraph(network, free, Flow, costs).Prices();
        foreach (var index in free)
        {
            var arc = network.Arcs[index];
            frozenAfter[index] = costs[index] + prices[arc.From] == prices[arc.To] ? int.MaxValue : goalsMet;
        }

        free.RemoveAll(arc => frozenAfter[arc] == goalsMet);
    }

    private bool Solve()
    {
        using var solver = new MinCostFlow();
        foreach (var index in free)
        {
            var arc = network.Arcs[index];
            Flow[index] = arc.Least;
            solver.AddArcWithCapacityAndUnitCost(arc.From, arc.To, arc.Most - arc.Least, costs[index]);
        }

        foreach (var (node, supply) in Supplies().Index())
        {
            solver.SetNodeSupply(node, supply);
        }

        var status = solver.Solve();
        if (status != MinCostFlowBase.Status.OPTIMAL)
        {
            return status == MinCostFlowBase.Status.INFEASIBLE ? false : throw new InvalidOperationException($"Flow: {status}");
        }

        foreach (var (position, arc) in free.Index())
        {
            Flow[arc] += (int)solver.Flow(position);
        }

        return true;
    }

    /// <summary>OR-Tools knows no lower bounds, so flow that is already settled becomes supply and demand.</summary>
    private long[] Supplies()
    {
        var supplies = new long[network.NodeCount];
        for (var arc = 0; arc < Flow.Length; arc++)
        {
            supplies[network.Arcs[arc].To] += Flow[arc];
            supplies[network.Arcs[arc].From] -= Flow[arc];
        }

        return supplies;
    }
}
