using Google.OrTools.Sat;

namespace TopicBot.Assigning;

/// <summary>The same network for CP-SAT, with the rules that no flow can state.</summary>
internal sealed class IntegerModel
{
    private readonly Network network;
    private readonly IntVar[] flows;

    /// <param name="frozen">By arc, the flow it must have, or null if it is free.</param>
    public IntegerModel(Network network, Func<int, int?> frozen)
    {
        this.network = network;
        flows = [.. network.Arcs.Select((arc, index) =>
            frozen(index) is { } flow ? Model.NewConstant(flow) : Model.NewIntVar(arc.Least, arc.Most, ""))];

        LinearExprBuilder[] balances = [.. Enumerable.Range(0, network.NodeCount).Select(_ => LinearExpr.NewBuilder())];
        foreach (var (index, arc) in network.Arcs.Index())
        {
            balances[arc.To].AddTerm(flows[index], 1);
            balances[arc.From].AddTerm(flows[index], -1);
        }

        Array.ForEach(balances, balance => Model.Add(balance == 0));
    }

    public CpModel Model { get; } = new();

    public LinearExpr CostOf(Goal goal) => LinearExpr.WeightedSum(flows, network.Arcs.Select(goal.CostOf));

    public int[] FlowIn(CpSolverResponse response) => [.. flows.Select(flow => (int)response.Solution[flow.Index])];

    public void StartFrom(CpSolverResponse response) =>
        Model.Model.SolutionHint = new() { Vars = { Enumerable.Range(0, response.Solution.Count) }, Values = { response.Solution } };

    /// <summary>Minimum seats, theme maximums that count topics, and supervisors who cross themes.</summary>
    public void AddMenuRules(Problem problem, Seating seating)
    {
        var arcsInto = Enumerable.Range(0, flows.Length).ToLookup(arc => network.Arcs[arc].To);
        Dictionary<int, BoolVar> running = [];
        BoolVar Runs(int topic) => running.TryGetValue(topic, out var runs)
            ? runs
            : running[topic] = NewRuns(problem.Topics[topic], seating.ArcsOf(topic), arcsInto[seating.NodeOf(topic)]);

        foreach (var (index, _) in problem.Topics.Index().Where(each => each.Item.MinSeats > 1))
        {
            Runs(index);
        }

        foreach (var (theme, topics) in problem.Course.ThemesInForce().Where(each => each.Theme.Max < each.Topics.Count))
        {
            Model.Add(LinearExpr.Sum(topics.Select(topic => Runs(problem.IndexOf(topic.Code)))) <= theme.Max!.Value);
        }

        foreach (var (_, max, topics) in problem.Course.SupervisorsInForce())
        {
            Model.Add(Total(topics.SelectMany(topic => seating.ArcsOf(problem.IndexOf(topic.Code)))) <= max);
        }
    }

    /// <summary>Keeps students together or apart.</summary>
    public void AddLinks(Problem problem, Choices choices)
    {
        foreach (var (kind, members) in problem.Links)
        {
            foreach (var arcs in members.SelectMany(choices.ArcsOf).GroupBy(arc => network.Arcs[arc].Topic))
            {
                if (kind == PersonalRuleKind.Apart)
                {
                    Model.Add(Total(arcs) <= 1);
                    continue;
                }

                LinearExpr shared = arcs.Count() == members.Length ? flows[arcs.First()] : LinearExpr.Constant(0);
                foreach (var arc in arcs)
                {
                    Model.Add(flows[arc] == shared);
                }
            }
        }
    }

    private BoolVar NewRuns(Topic topic, IEnumerable<int> seats, IEnumerable<int> arrivals)
    {
        var runs = Model.NewBoolVar("");
        foreach (var seat in seats)
        {
            var full = runs * network.Arcs[seat].Most;
            Model.Add(network.Arcs[seat].Crowd < Math.Max(1, topic.MinSeats) ? flows[seat] == full : flows[seat] <= full);
        }

        // The seats imply these, but without them the linear bound is far too weak to prove anything.
        foreach (var arrival in arrivals)
        {
            Model.Add(flows[arrival] <= runs * network.Arcs[arrival].Most);
        }

        return runs;
    }

    private LinearExpr Total(IEnumerable<int> arcs) => LinearExpr.Sum(arcs.Select(arc => flows[arc]));
}
