namespace TopicBot.Assigning.Solving.Flows;

/// <summary>
/// Finds the cheapest flow by sending one student at a time along the cheapest path (Dijkstra). Where a menu is not crowded, each
/// path is found close by, so the work grows only with the class. Where it is, this gives up early.
/// </summary>
/// <remarks>
/// The hub touches the whole network, so no path leads through it. First it takes any surplus, and then it fills any shortage.
/// </remarks>
internal sealed class ShortestPathFlow(ResidualGraph graph)
{
    /// <summary>With the next, about what <see cref="CostScalingFlow"/> takes to start and to solve.</summary>
    private const long StepsForAnyGraph = 5_000_000;
    private const long StepsPerEdge = 20;

    private const int Nowhere = -1;

    private readonly NodeState[] nodes = new NodeState[graph.NodeCount];
    private readonly PriorityQueue<int, long> queue = new();
    private readonly List<int> settled = [];
    private long stepsLeft = StepsForAnyGraph + (StepsPerEdge * graph.Edges.Length);
    private int search;

    public bool HasGivenUp => stepsLeft < 0;

    /// <returns>By node, the prices that prove the flow cheapest. Null if there is no flow, or if it has given up.</returns>
    public long[]? Solve()
    {
        FillArcsThatPay();
        if (!TryBalance(direction: 1) || !TryBalance(direction: -1))
        {
            return null;
        }

        return Array.ConvertAll(nodes, node => node.Price);
    }

    private void FillArcsThatPay()
    {
        for (var edge = 0; edge < graph.Edges.Length; edge++)
        {
            if (graph.Edges[edge] is { Cost: < 0, Room: > 0 and var room })
            {
                graph.Send(edge, room);
            }
        }
    }

    /// <param name="direction">1 to search forward from each surplus, and -1 to search back from each shortage.</param>
    private bool TryBalance(int direction)
    {
        for (var start = FlowNetwork.Hub + 1; start < nodes.Length; start++)
        {
            while (graph.Surpluses[start] * direction > 0)
            {
                var end = FindNearestEnd(start, direction);
                if (end == Nowhere)
                {
                    return false;
                }

                UpdatePrices(end, direction);
                SendAlongPath(start, end, direction);
            }
        }

        return true;
    }

    private int FindNearestEnd(int start, int direction)
    {
        search++;
        queue.Clear();
        settled.Clear();
        Reach(start, distance: 0, via: Nowhere);
        while (!HasGivenUp && queue.TryDequeue(out var node, out var distance))
        {
            if (distance > nodes[node].Distance)
            {
                continue;
            }

            var end = IsEnd(node, direction) ? node : Settle(node, direction);
            if (end != Nowhere)
            {
                return end;
            }
        }

        return Nowhere;
    }

    /// <returns>An end that is no further away than the node, if one lies next to it.</returns>
    private int Settle(int node, int direction)
    {
        settled.Add(node);
        var edges = graph.Edges;
        var (first, end) = graph.EdgesOf(node);
        var here = nodes[node];
        stepsLeft -= end - first;
        for (var index = first; index < end; index++)
        {
            ref var edge = ref edges[index];
            if ((direction > 0 ? edge.Room : edges[edge.Opposite].Room) == 0)
            {
                continue;
            }

            ref var there = ref nodes[edge.To];
            var distance = here.Distance + (direction * (edge.Cost + here.Price - there.Price));
            if (there.LastSearch == search && there.Distance <= distance)
            {
                continue;
            }

            Reach(edge.To, distance, via: index);
            if (distance == here.Distance && IsEnd(edge.To, direction))
            {
                return edge.To;
            }
        }

        return Nowhere;
    }

    private bool IsEnd(int node, int direction) => node == FlowNetwork.Hub || graph.Surpluses[node] * direction < 0;

    private void Reach(int node, long distance, int via)
    {
        nodes[node] = nodes[node] with { Distance = distance, Via = via, LastSearch = search };
        queue.Enqueue(node, distance);
    }

    /// <summary>Makes the path free of cost, and keeps every edge with room from costing less than nothing.</summary>
    private void UpdatePrices(int end, int direction)
    {
        foreach (var node in settled)
        {
            nodes[node].Price += direction * (nodes[node].Distance - nodes[end].Distance);
        }
    }

    private void SendAlongPath(int start, int end, int direction)
    {
        int EdgeAt(int node) => direction > 0 ? nodes[node].Via : graph.Edges[nodes[node].Via].Opposite;

        var amount = Math.Abs(graph.Surpluses[start]);
        if (end != FlowNetwork.Hub)
        {
            amount = Math.Min(amount, Math.Abs(graph.Surpluses[end]));
        }

        for (var node = end; node != start; node = graph.StartOf(nodes[node].Via))
        {
            amount = Math.Min(amount, graph.Edges[EdgeAt(node)].Room);
        }

        for (var node = end; node != start; node = graph.StartOf(nodes[node].Via))
        {
            graph.Send(EdgeAt(node), (int)amount);
        }
    }

    /// <param name="Via">The edge by which the search came.</param>
    /// <param name="LastSearch">The search that the distance and the edge are from.</param>
    private record struct NodeState(long Price, long Distance, int Via, int LastSearch);
}
