namespace TopicBot.Assigning;

/// <summary>
/// Finds a good flow that keeps the side rules, by narrowing the network where the best flow breaks them and solving again.
/// It proves nothing and may fail, but it answers in seconds where the integer search alone finds nothing in minutes.
/// </summary>
internal sealed class Rounding(Programme programme, Budget budget)
{
    private const int MostRemedies = 12;

    private Network narrowed = programme.Network;
    private int stride = int.MaxValue;

    /// <returns>Null at a dead end, or when time runs out.</returns>
    public int[]? From(int[]? flow)
    {
        // One kind of rule at a time, since mending one kind changes what the next has to mend.
        while (flow is not null && Broken(flow).GroupBy(rule => rule.GetType()).FirstOrDefault() is { } broken)
        {
            flow = Mend([.. broken], flow);
        }

        return flow;
    }

    private IEnumerable<ISideRule> Broken(int[] flow) => programme.SideRules.Where(rule => !rule.IsKeptBy(flow));

    /// <summary>Mends half the rules at once, or fewer where the remedies get in each other's way.</summary>
    private int[]? Mend(ISideRule[] broken, int[] flow)
    {
        for (var count = Math.Min(stride, broken.Length / 2); count > 1; count /= 2)
        {
            if (Try(broken.Take(count).SelectMany(rule => rule.Remedies(flow, narrowed).FirstOrDefault([]))) is { } mended)
            {
                stride = 2 * count;
                return mended;
            }
        }

        stride = 2;
        return broken[0].Remedies(flow, narrowed).Take(MostRemedies).Select(Try).FirstOrDefault(mended => mended is not null);
    }

    private int[]? Try(IEnumerable<Bound> bounds)
    {
        Bound[] changes = [.. bounds];
        if (budget.IsSpent || changes.Length == 0)
        {
            return null;
        }

        var trial = narrowed.Within(changes);
        var flow = FlowSearch.Run(trial, programme.Goals, budget.Cancellation)?.Flow;
        narrowed = flow is null ? narrowed : trial;
        return flow;
    }
}
