using Google.OrTools.Sat;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>A flow problem for CP-SAT. Only the arcs that are still free become variables.</summary>
internal sealed class IntegerModel
{
    private readonly FlowNetwork network;
    private readonly int[] frozenFlow;
    private readonly OrderedDictionary<int, IntVar> flowByArc = [];
    private readonly OrderedDictionary<int, BoolVar> runsByNode = [];
    private readonly ILookup<int, int> freeArcsInto;

    /// <param name="frozenFlow">A flow whose values hold on every arc but the free ones.</param>
    public IntegerModel(FlowProblem problem, int[] frozenFlow, int[] freeArcs)
    {
        network = problem.Network;
        this.frozenFlow = frozenFlow;
        foreach (var arc in freeArcs)
        {
            flowByArc[arc] = Model.NewIntVar(network.Arcs[arc].Least, network.Arcs[arc].Most, "");
        }

        freeArcsInto = freeArcs.ToLookup(arc => network.Arcs[arc].To);
        AddBalances(freeArcsOutOf: freeArcs.ToLookup(arc => network.Arcs[arc].From));
        foreach (var rule in problem.SideRules)
        {
            rule.AddTo(this);
        }
    }

    public CpModel Model { get; } = new();

    public void Add(BoundedLinearExpression constraint) => Model.Add(constraint);

    public bool CanCarry(int arc) => frozenFlow[arc] > 0 || flowByArc.ContainsKey(arc);

    public LinearExpr Total(IEnumerable<int> arcs) => WeightedTotal(arcs, _ => 1);

    public LinearExpr CostOf(FlowGoal goal) =>
        WeightedTotal(Enumerable.Range(0, frozenFlow.Length).Where(CanCarry), arc => goal.CostOf(network.Arcs[arc]));

    /// <summary>Whether the topic runs, which it does with a whole team or not at all.</summary>
    public BoolVar TopicRuns(MenuNetwork menu, int topic)
    {
        var node = menu.NodeOf(topic);
        if (runsByNode.TryGetValue(node, out var known))
        {
            return known;
        }

        var runs = Model.NewBoolVar("");
        runsByNode[node] = runs;
        foreach (var seat in menu.ArcsOf(topic))
        {
            var taken = Total([seat]);
            var capacity = runs * network.Arcs[seat].Most;
            var isPartOfTeam = network.Arcs[seat].SeatsBefore < menu.TeamSize(topic);
            Add(isPartOfTeam ? taken == capacity : taken <= capacity);
        }

        // The seats imply these, but without them the linear bound is far too weak to prove anything.
        foreach (var arrival in freeArcsInto[node])
        {
            Add(flowByArc[arrival] <= runs * network.Arcs[arrival].Most);
        }

        return runs;
    }

    public int[] FlowIn(CpSolverResponse response)
    {
        int[] flow = [.. frozenFlow];
        foreach (var (arc, variable) in flowByArc)
        {
            flow[arc] = (int)response.Solution[variable.Index];
        }

        return flow;
    }

    public void StartFrom(int[] flow)
    {
        Model.ClearHints();
        foreach (var (arc, variable) in flowByArc)
        {
            Model.AddHint(variable, flow[arc]);
        }

        var visitedNodes = network.Arcs.Where((_, arc) => flow[arc] > 0).Select(arc => arc.To).ToHashSet();
        foreach (var (node, runs) in runsByNode)
        {
            Model.AddHint(runs, visitedNodes.Contains(node) ? 1 : 0);
        }
    }

    /// <summary>The frozen flow is in balance, so the free arcs must bring each node just what they bring it there.</summary>
    private void AddBalances(ILookup<int, int> freeArcsOutOf)
    {
        foreach (var node in freeArcsInto.Concat(freeArcsOutOf).Select(arcs => arcs.Key).Distinct())
        {
            var arriving = freeArcsInto[node];
            var leaving = freeArcsOutOf[node];
            var surplus = arriving.Sum(arc => frozenFlow[arc]) - leaving.Sum(arc => frozenFlow[arc]);
            Add(Total(arriving) - Total(leaving) == surplus);
        }
    }

    private LinearExprBuilder WeightedTotal(IEnumerable<int> arcs, Func<int, long> weightOf)
    {
        var total = LinearExpr.NewBuilder();
        foreach (var arc in arcs)
        {
            if (flowByArc.TryGetValue(arc, out var variable))
            {
                total.AddTerm(variable, weightOf(arc));
            }
            else
            {
                total.Add(frozenFlow[arc] * weightOf(arc));
            }
        }

        return total;
    }
}
