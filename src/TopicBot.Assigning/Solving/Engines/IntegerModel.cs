using Google.OrTools.Sat;

namespace TopicBot.Assigning;

/// <summary>A programme for CP-SAT. Only the arcs that are still free become variables.</summary>
internal sealed class IntegerModel
{
    private readonly Network network;
    private readonly int[] frozenFlow;
    private readonly OrderedDictionary<int, IntVar> flows = [];
    private readonly OrderedDictionary<int, BoolVar> running = [];
    private readonly ILookup<int, int> freeArcsInto;

    /// <param name="frozenFlow">A flow whose values hold on every arc but the free ones.</param>
    public IntegerModel(Programme programme, int[] frozenFlow, int[] freeArcs)
    {
        (network, this.frozenFlow) = (programme.Network, frozenFlow);
        Array.ForEach(freeArcs, arc => flows[arc] = Model.NewIntVar(network.Arcs[arc].Least, network.Arcs[arc].Most, ""));
        freeArcsInto = freeArcs.ToLookup(arc => network.Arcs[arc].To);

        // The frozen flow is in balance, so the free arcs must bring each node just what they bring it there.
        var freeArcsOutOf = freeArcs.ToLookup(arc => network.Arcs[arc].From);
        foreach (var node in freeArcsInto.Concat(freeArcsOutOf).Select(arcs => arcs.Key).Distinct())
        {
            var (arriving, leaving) = (freeArcsInto[node], freeArcsOutOf[node]);
            Add(Total(arriving) - Total(leaving) == arriving.Sum(arc => frozenFlow[arc]) - leaving.Sum(arc => frozenFlow[arc]));
        }

        foreach (var rule in programme.SideRules)
        {
            rule.AddTo(this);
        }
    }

    public CpModel Model { get; } = new();

    public void Add(BoundedLinearExpression constraint) => Model.Add(constraint);

    public bool CanCarry(int arc) => frozenFlow[arc] > 0 || flows.ContainsKey(arc);

    public LinearExpr Total(IEnumerable<int> arcs) => Total(arcs, _ => 1);

    public LinearExpr CostOf(Goal goal) =>
        Total(Enumerable.Range(0, frozenFlow.Length).Where(CanCarry), arc => goal.CostOf(network.Arcs[arc]));

    /// <summary>Whether the topic runs, which it does with a whole team or not at all.</summary>
    public BoolVar Runs(Seating seating, int topic)
    {
        var node = seating.NodeOf(topic);
        if (running.TryGetValue(node, out var runs))
        {
            return runs;
        }

        runs = running[node] = Model.NewBoolVar("");
        foreach (var seat in seating.ArcsOf(topic))
        {
            var (taken, full) = (Total([seat]), runs * network.Arcs[seat].Most);
            Add(network.Arcs[seat].Crowd < seating.TeamSize(topic) ? taken == full : taken <= full);
        }

        // The seats imply these, but without them the linear bound is far too weak to prove anything.
        foreach (var arrival in freeArcsInto[node])
        {
            Add(flows[arrival] <= runs * network.Arcs[arrival].Most);
        }

        return runs;
    }

    public int[] FlowIn(CpSolverResponse response) =>
        [.. frozenFlow.Select((frozen, arc) =>
            flows.TryGetValue(arc, out var free) ? (int)response.Solution[free.Index] : frozen)];

    public void StartFrom(int[] flow)
    {
        Model.ClearHints();
        foreach (var (arc, free) in flows)
        {
            Model.AddHint(free, flow[arc]);
        }

        var visited = network.Arcs.Where((_, arc) => flow[arc] > 0).Select(arc => arc.To).ToHashSet();
        foreach (var (node, runs) in running)
        {
            Model.AddHint(runs, visited.Contains(node) ? 1 : 0);
        }
    }

    private LinearExprBuilder Total(IEnumerable<int> arcs, Func<int, long> weightOf)
    {
        var total = LinearExpr.NewBuilder();
        foreach (var arc in arcs)
        {
            total = flows.TryGetValue(arc, out var free)
                ? total.AddTerm(free, weightOf(arc))
                : total.Add(frozenFlow[arc] * weightOf(arc));
        }

        return total;
    }
}
