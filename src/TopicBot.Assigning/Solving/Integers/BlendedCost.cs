namespace TopicBot.Assigning.Solving.Integers;

/// <summary>
/// Several costs as one, each weighted to outbid all that those after it can vary by, so that one search meets them all in order.
/// </summary>
internal sealed class BlendedCost
{
    /// <summary>Past this, the linear solver no longer sees the last cost beside the first.</summary>
    private const long LargestCost = 1L << 27;

    /// <summary>Far above what a guide charges for a variable.</summary>
    private const long Fine = 1000;

    private readonly List<long[]> parts;

    /// <summary>The least that the last part can be, and the weight of those before it. Null while there is one part.</summary>
    private (long Least, long Weight)? lastPart;

    /// <param name="costs">By variable.</param>
    public BlendedCost(long[] costs)
    {
        Costs = costs;
        parts = [costs];
    }

    /// <summary>By variable.</summary>
    public long[] Costs { get; private set; }

    public IReadOnlyList<long[]> Parts => parts;

    /// <summary>A guide with a fine for all that the blend charges for, the earlier parts most. It proves nothing.</summary>
    /// <param name="guide">By variable.</param>
    public long[] Steering(long[] guide)
    {
        long[] steering = [.. guide];
        foreach (var (index, part) in parts.Index())
        {
            for (var variable = 0; variable < steering.Length; variable++)
            {
                steering[variable] += Fine * (parts.Count - index) * part[variable];
            }
        }

        return steering;
    }

    /// <param name="least">With <paramref name="most"/>, the range of the added cost over all solutions.</param>
    /// <returns>False, with nothing changed, if the weights would grow too large.</returns>
    public bool TryAppend(long[] costs, long least, long most)
    {
        var weight = Math.Max(0, most - least) + 1;
        var largestSoFar = Costs.Select(Math.Abs).DefaultIfEmpty().Max();
        if (largestSoFar > LargestCost / weight)
        {
            return false;
        }

        Costs = [.. Costs.Zip(costs, (earlier, added) => (earlier * weight) + added)];
        parts.Add(costs);
        lastPart = (least, weight);
        return true;
    }

    /// <summary>How much better than a solution the best could be in the last part, as a share of the solution's.</summary>
    /// <param name="least">No solution has a lower blended cost.</param>
    /// <returns>Null while an earlier part could still be better.</returns>
    public double? GapInLastPart(long cost, long least)
    {
        var room = Math.Max(0, cost - least);
        if (lastPart is var (leastOfLast, weight))
        {
            var aboveLeast = (((cost - leastOfLast) % weight) + weight) % weight;
            if (room > aboveLeast)
            {
                return null;
            }

            cost = leastOfLast + aboveLeast;
        }

        return cost > 0 ? Math.Min(1, (double)room / cost) : 0;
    }
}
