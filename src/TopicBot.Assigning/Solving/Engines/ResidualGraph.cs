namespace TopicBot.Assigning;

/// <summary>The steps by which an optimal flow could still change: along an arc with room, or back along one in use.</summary>
internal sealed class ResidualGraph
{
    private const int None = -1;

    private readonly int[] firstStep;
    private readonly List<Step> steps;

    public ResidualGraph(Network network, List<int> arcs, int[] flow, long[] costs)
    {
        firstStep = new int[network.NodeCount];
        Array.Fill(firstStep, None);
        steps = new(arcs.Count);
        foreach (var index in arcs)
        {
            var arc = network.Arcs[index];
            AddIf(flow[index] < arc.Most, arc.From, arc.To, costs[index]);
            AddIf(flow[index] > arc.Least, arc.To, arc.From, -costs[index]);
        }
    }

    /// <summary>
    /// The dual solution, which OR-Tools does not hand out: by node, the cheapest path that ends there (Bellman-Ford).
    /// An arc can differ between optimal flows only if its cost equals the rise in price along it.
    /// </summary>
    public long[] Prices()
    {
        var prices = new long[firstStep.Length];
        var isSettled = new bool[firstStep.Length];
        var queue = new Queue<int>(Enumerable.Range(0, firstStep.Length));
        while (queue.TryDequeue(out var node))
        {
            isSettled[node] = true;
            for (var next = firstStep[node]; next != None; next = steps[next].Next)
            {
                var (to, _, cost) = steps[next];
                if (prices[node] + cost < prices[to])
                {
                    prices[to] = prices[node] + cost;
                    if (isSettled[to])
                    {
                        isSettled[to] = false;
                        queue.Enqueue(to);
                    }
                }
            }
        }

        return prices;
    }

    private void AddIf(bool isOpen, int from, int to, long cost)
    {
        if (isOpen)
        {
            steps.Add(new(to, firstStep[from], cost));
            firstStep[from] = steps.Count - 1;
        }
    }

    private readonly record struct Step(int To, int Next, long Cost);
}
