using Google.OrTools.Graph;

namespace TopicBot.Assigning.Solving.Flows;

/// <summary>Finds the cheapest flow with OR-Tools, whose work hardly depends on how crowded a menu is.</summary>
internal static class CostScalingFlow
{
    /// <param name="graph">With every arc at its least.</param>
    /// <returns>By node, the prices that prove the flow cheapest. Null if there is no flow.</returns>
    public static long[]? Solve(ResidualGraph graph)
    {
        using var solver = new MinCostFlow();
        for (var position = 0; position < graph.ArcCount; position++)
        {
            var along = graph.EdgeAlong(position);
            var edge = graph.Edges[along];
            solver.AddArcWithCapacityAndUnitCost(graph.StartOf(along), edge.To, edge.Room, edge.Cost);
        }

        for (var node = 0; node < graph.NodeCount; node++)
        {
            solver.SetNodeSupply(node, graph.Surpluses[node]);
        }

        var status = solver.Solve();
        if (status == MinCostFlowBase.Status.INFEASIBLE)
        {
            return null;
        }

        if (status != MinCostFlowBase.Status.OPTIMAL)
        {
            throw new InvalidOperationException($"Flow: {status}");
        }

        for (var position = 0; position < graph.ArcCount; position++)
        {
            graph.Send(graph.EdgeAlong(position), (int)solver.Flow(position));
        }

        return Prices(graph);
    }

    /// <summary>OR-Tools does not hand them out. Each is the cheapest path that ends at its node (Bellman-Ford).</summary>
    private static long[] Prices(ResidualGraph graph)
    {
        var prices = new long[graph.NodeCount];
        var isSettled = new bool[graph.NodeCount];
        var queue = new Queue<int>(Enumerable.Range(0, graph.NodeCount));
        while (queue.TryDequeue(out var node))
        {
            isSettled[node] = true;
            var (first, end) = graph.EdgesOf(node);
            foreach (var edge in graph.Edges.AsSpan(first..end))
            {
                var price = prices[node] + edge.Cost;
                if (edge.Room == 0 || price >= prices[edge.To])
                {
                    continue;
                }

                prices[edge.To] = price;
                if (isSettled[edge.To])
                {
                    isSettled[edge.To] = false;
                    queue.Enqueue(edge.To);
                }
            }
        }

        return prices;
    }
}
