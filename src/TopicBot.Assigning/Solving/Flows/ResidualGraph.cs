namespace TopicBot.Assigning.Solving.Flows;

/// <summary>The edges by which an optimal flow could still change: along an arc with room, or back along one in use.</summary>
internal sealed class ResidualGraph
{
    private const int None = -1;

    /// <summary>By node, the head of the linked list of the edges that leave it.</summary>
    private readonly int[] firstEdge;
    private readonly List<Edge> edges;

    public ResidualGraph(FlowNetwork network, List<int> arcs, int[] flow, long[] costs)
    {
        firstEdge = new int[network.NodeCount];
        Array.Fill(firstEdge, None);
        edges = new(arcs.Count);
        foreach (var index in arcs)
        {
            var arc = network.Arcs[index];
            if (flow[index] < arc.Most)
            {
                AddEdge(arc.From, arc.To, costs[index]);
            }

            if (flow[index] > arc.Least)
            {
                AddEdge(arc.To, arc.From, -costs[index]);
            }
        }
    }

    /// <summary>
    /// The dual solution, which OR-Tools does not hand out: by node, the cheapest path that ends there (Bellman-Ford).
    /// An arc can differ between optimal flows only if its cost equals the rise in price along it.
    /// </summary>
    public long[] Prices()
    {
        var prices = new long[firstEdge.Length];
        var isSettled = new bool[firstEdge.Length];
        var queue = new Queue<int>(Enumerable.Range(0, firstEdge.Length));
        while (queue.TryDequeue(out var node))
        {
            isSettled[node] = true;
            for (var index = firstEdge[node]; index != None; index = edges[index].Next)
            {
                var edge = edges[index];
                var price = prices[node] + edge.Cost;
                if (price >= prices[edge.To])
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

    private void AddEdge(int from, int to, long cost)
    {
        edges.Add(new(to, firstEdge[from], cost));
        firstEdge[from] = edges.Count - 1;
    }

    private readonly record struct Edge(int To, int Next, long Cost);
}
