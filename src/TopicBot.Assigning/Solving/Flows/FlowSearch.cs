namespace TopicBot.Assigning.Solving.Flows;

/// <summary>
/// Meets goals in order by minimum-cost flow. After each goal it freezes the arcs on which all of that goal's optima agree with
/// this one, so what stays free is exactly the choice that is left.
/// </summary>
internal sealed class FlowSearch
{
    private const int NotFrozen = int.MaxValue;

    private readonly FlowNetwork network;
    private readonly List<int> freeArcs = [];

    /// <summary>By arc, its cost by the present goal; and once it is frozen, the least that changing it would cost.</summary>
    private readonly long[] costs;

    /// <summary>By arc, how many goals were met when it froze.</summary>
    private readonly int[] frozenAfter;

    /// <summary>Shortest paths have proved too slow for this network.</summary>
    private bool isCrowded;

    private FlowSearch(FlowNetwork network)
    {
        this.network = network;
        Flow = new int[network.Arcs.Count];
        costs = new long[Flow.Length];
        frozenAfter = new int[Flow.Length];
        for (var index = 0; index < Flow.Length; index++)
        {
            var arc = network.Arcs[index];
            Flow[index] = arc.Least;
            if (arc.Least < arc.Most)
            {
                frozenAfter[index] = NotFrozen;
                freeArcs.Add(index);
            }
        }
    }

    /// <summary>By arc, how many students take it.</summary>
    public int[] Flow { get; }

    /// <returns>Null if no flow exists.</returns>
    public static FlowSearch? Run(FlowNetwork network, IReadOnlyList<FlowGoal> goals, CancellationToken cancellation)
    {
        if (network.Arcs.Exists(arc => arc.Least > arc.Most))
        {
            return null;
        }

        // Mostly the first count can be zero, as when nobody need get a topic off their list. Assuming so saves a whole solve.
        if (goals.Count > 1 && goals[0].Kind == GoalKind.Count)
        {
            var shortcut = new FlowSearch(network);
            shortcut.CloseArcsCountedBy(goals[0]);
            if (shortcut.TryMeetGoals(goals, firstGoal: 1, cancellation))
            {
                return shortcut;
            }
        }

        var search = new FlowSearch(network);
        if (search.TryMeetGoals(goals, firstGoal: 0, cancellation))
        {
            return search;
        }

        return null;
    }

    /// <summary>
    /// Whether an arc can differ from <see cref="Flow"/> in a flow that is as good by the first so many goals, and by the next
    /// one at most so much worse.
    /// </summary>
    public bool CanDiffer(int arc, int goalsMet, long loss) =>
        frozenAfter[arc] > goalsMet + 1 || (frozenAfter[arc] == goalsMet + 1 && costs[arc] <= loss);

    private void CloseArcsCountedBy(FlowGoal firstGoal)
    {
        foreach (var arc in freeArcs)
        {
            costs[arc] = firstGoal.CostOf(network.Arcs[arc]);
            if (costs[arc] > 0)
            {
                frozenAfter[arc] = 1;
            }
        }

        freeArcs.RemoveAll(arc => frozenAfter[arc] != NotFrozen);
    }

    private bool TryMeetGoals(IReadOnlyList<FlowGoal> goals, int firstGoal, CancellationToken cancellation)
    {
        for (var goal = firstGoal; goal < goals.Count; goal++)
        {
            cancellation.ThrowIfCancellationRequested();
            SetCosts(goals[goal]);
            var needsSolve = goal == firstGoal || freeArcs.Exists(CouldSave);
            var prices = needsSolve ? Solve() : new long[network.NodeCount];
            if (prices is null)
            {
                return false;
            }

            FreezeSettledArcs(prices, goalsMet: goal + 1);
        }

        return true;
    }

    private void SetCosts(FlowGoal goal)
    {
        foreach (var arc in freeArcs)
        {
            costs[arc] = goal.CostOf(network.Arcs[arc]);
        }
    }

    private bool CouldSave(int arc) => costs[arc] < 0 || (costs[arc] > 0 && Flow[arc] > network.Arcs[arc].Least);

    /// <summary>An arc can differ between optimal flows only if its cost equals the rise in price along it.</summary>
    private void FreezeSettledArcs(long[] prices, int goalsMet)
    {
        foreach (var index in freeArcs)
        {
            var arc = network.Arcs[index];
            var reducedCost = costs[index] + prices[arc.From] - prices[arc.To];
            if (reducedCost != 0)
            {
                costs[index] = Math.Abs(reducedCost);
                frozenAfter[index] = goalsMet;
            }
        }

        freeArcs.RemoveAll(arc => frozenAfter[arc] != NotFrozen);
    }

    /// <returns>By node, the prices that prove the flow cheapest. Null if there is no flow.</returns>
    private long[]? Solve()
    {
        var graph = GraphAtLeastFlows();
        if (isCrowded)
        {
            return Adopt(graph, CostScalingFlow.Solve(graph));
        }

        var paths = new ShortestPathFlow(graph);
        var prices = paths.Solve();
        isCrowded = prices is null && paths.HasGivenUp;
        return isCrowded ? Solve() : Adopt(graph, prices);
    }

    /// <summary>The flow that is already settled becomes surpluses and shortages.</summary>
    private ResidualGraph GraphAtLeastFlows()
    {
        foreach (var arc in freeArcs)
        {
            Flow[arc] = network.Arcs[arc].Least;
        }

        var surpluses = new long[network.NodeCount];
        for (var arc = 0; arc < Flow.Length; arc++)
        {
            if (Flow[arc] != 0)
            {
                surpluses[network.Arcs[arc].To] += Flow[arc];
                surpluses[network.Arcs[arc].From] -= Flow[arc];
            }
        }

        return new(network, freeArcs, costs, surpluses);
    }

    private long[]? Adopt(ResidualGraph solved, long[]? prices)
    {
        for (var position = 0; position < freeArcs.Count; position++)
        {
            Flow[freeArcs[position]] += solved.FlowOf(position);
        }

        return prices;
    }
}
