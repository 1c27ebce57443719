using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>A flow problem as variables and rows. Tied arcs share one variable, so a team is a single choice.</summary>
internal sealed class IntegerModel
{
    private readonly FlowNetwork network;
    private readonly ILookup<int, int> arcsInto;

    /// <summary>By arc, its flow as a multiple of one variable. A total has none.</summary>
    private readonly LinearTerm?[] terms;

    /// <summary>By variable, its value when its arcs are full.</summary>
    private readonly List<int> fullValues = [];

    private readonly List<LinearRow> rows = [];
    private readonly List<ICutSource> cuts = [];
    private readonly List<int[]> orderedArcs = [];

    public IntegerModel(FlowProblem problem)
    {
        network = problem.Network;
        arcsInto = AllArcs.ToLookup(arc => network.Arcs[arc].To);
        terms = new LinearTerm?[network.Arcs.Count];
        AddVariables();
        AddBalances();
        foreach (var rule in problem.SideRules)
        {
            rule.AddTo(this);
        }

        foreach (var rule in problem.ImpliedRules)
        {
            rule.AddTo(this);
        }
    }

    public IReadOnlyList<ICutSource> Cuts => cuts;

    private IEnumerable<int> AllArcs => Enumerable.Range(0, network.Arcs.Count);

    public void Add(LinearRow row) => rows.Add(row);

    public void Add(ICutSource source) => cuts.Add(source);

    /// <summary>The flow over some arcs together.</summary>
    public IEnumerable<LinearTerm> Total(IEnumerable<int> arcs) =>
        arcs.SelectMany(arc => terms[arc] is { } term ? [term] : Total(arcsInto[network.Arcs[arc].From]));

    /// <summary>The variables behind some arcs, in their order.</summary>
    public FlowVariable[] VariablesOf(IEnumerable<int> arcs)
    {
        var sizes = Total(arcs).AggregateBy(term => term.Variable, 0L, (size, term) => size + term.Coefficient);
        return [.. sizes.Select(size => new FlowVariable(size.Key, (int)size.Value, fullValues[size.Key]))];
    }

    public FlowVariable[] VariablesInto(IEnumerable<int> nodes) => VariablesOf(nodes.SelectMany(node => arcsInto[node]));

    /// <summary>How many of some topics or groups run, which each does if its first seat is taken.</summary>
    public IEnumerable<LinearTerm> HowManyRun(SeatChain[] chains) =>
        Total(chains.SelectMany(chain => chain.Arcs.Take(1))).Select(seat => seat with { Coefficient = 1 });

    /// <summary>Of arcs between the same two nodes, each carries nothing until the one before is full.</summary>
    /// <param name="arcs">Only the last may take more than one step.</param>
    public void FillInOrder(int[] arcs)
    {
        orderedArcs.Add(arcs);
        var variables = VariablesOf(arcs);
        foreach (var (earlier, later) in variables.Zip(variables.Skip(1)))
        {
            Add(LinearRow.AtMost([new(later.Index, 1), new(earlier.Index, -later.Most)], 0));
        }
    }

    /// <param name="boundOf">By arc, what it may carry.</param>
    /// <returns>Null if there is plainly no solution.</returns>
    public SearchSpace? SpaceWithin(Func<int, ArcBound> boundOf)
    {
        var lower = new int[fullValues.Count];
        int[] upper = [.. fullValues];
        List<LinearRow> totals = [];
        foreach (var (arc, least, most) in AllArcs.Select(boundOf))
        {
            if (terms[arc] is not var (variable, size))
            {
                totals.Add(LinearRow.Between(Total([arc]), least, most));
                continue;
            }

            lower[variable] = (int)Math.Max(lower[variable], (least + size - 1) / size);
            upper[variable] = (int)Math.Min(upper[variable], most / size);
        }

        return SearchSpace.Of(lower, upper, rows.Concat(totals));
    }

    /// <returns>By variable.</returns>
    public long[] CostsOf(FlowGoal goal)
    {
        var costs = new long[fullValues.Count];
        for (var arc = 0; arc < terms.Length; arc++)
        {
            if (terms[arc] is var (variable, size))
            {
                costs[variable] += size * goal.CostOf(network.Arcs[arc]);
            }
        }

        return costs;
    }

    public int[] FlowOf(int[] values) =>
        [.. AllArcs.Select(arc => (int)Total([arc]).Sum(term => term.Coefficient * values[term.Variable]))];

    /// <param name="flow">One that keeps the side rules.</param>
    public int[] ValuesOf(int[] flow)
    {
        var ordered = InOrder(flow);
        var values = new int[fullValues.Count];
        for (var arc = 0; arc < terms.Length; arc++)
        {
            if (terms[arc] is var (variable, size))
            {
                values[variable] = (int)(ordered[arc] / size);
            }
        }

        return values;
    }

    private int[] InOrder(int[] flow)
    {
        int[] ordered = [.. flow];
        foreach (var arcs in orderedArcs)
        {
            var left = arcs.Sum(arc => flow[arc]);
            foreach (var arc in arcs)
            {
                ordered[arc] = Math.Min(left, network.Arcs[arc].Most);
                left -= ordered[arc];
            }
        }

        return ordered;
    }

    private void AddVariables()
    {
        foreach (var tie in network.Ties)
        {
            foreach (var arc in tie.Arcs)
            {
                terms[arc] = new(fullValues.Count, network.Arcs[arc].Most / tie.Steps);
            }

            fullValues.Add(tie.Steps);
        }

        foreach (var arc in AllArcs.Where(arc => terms[arc] is null && !network.Arcs[arc].IsTotal))
        {
            terms[arc] = new(fullValues.Count, 1);
            fullValues.Add(network.Arcs[arc].Most);
        }
    }

    /// <summary>The hub's balance follows from the others, and would only tie all parts of the problem together.</summary>
    private void AddBalances()
    {
        var arcsOutOf = AllArcs.ToLookup(arc => network.Arcs[arc].From);
        for (var node = FlowNetwork.Hub + 1; node < network.NodeCount; node++)
        {
            var leaving = Total(arcsOutOf[node]).Select(term => term.Times(-1));
            Add(LinearRow.Between(Total(arcsInto[node]).Concat(leaving), 0, 0));
        }
    }
}

/// <summary>A variable from 0 to <paramref name="Most"/>, of which each step carries <paramref name="Size"/> students.</summary>
internal readonly record struct FlowVariable(int Index, int Size, int Most)
{
    public bool IsWholeAt(double[] point) => Math.Abs(point[Index] - Math.Round(point[Index])) < ICutSource.LeastViolation;
}
