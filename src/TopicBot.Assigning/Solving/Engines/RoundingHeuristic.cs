using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>
/// Finds a good flow that keeps the side rules, by narrowing the network where the best flow breaks them and solving again.
/// It proves nothing and may fail. But in a large class with few such rules it comes so near the best flow that most arcs can
/// stay frozen in the integer search.
/// </summary>
internal sealed class RoundingHeuristic(FlowProblem problem, SearchBudget budget)
{
    private const int MostRemedies = 12;
    private const int MostFlows = 100;

    private FlowNetwork narrowed = problem.Network;
    private int batchLimit = int.MaxValue;
    private int flowsLeft = MostFlows;

    /// <returns>Null at a dead end, or when it has taken too long.</returns>
    public int[]? Round(int[] relaxedFlow)
    {
        int[]? flow = relaxedFlow;
        while (flow is not null)
        {
            var broken = BrokenRulesOfFirstKind(flow);
            if (broken.Length == 0)
            {
                return flow;
            }

            flow = MendMany(broken, flow) ?? MendOne(broken[0], flow);
        }

        return null;
    }

    /// <summary>One kind of rule at a time, since mending one kind changes what the next has to mend.</summary>
    private ISideRule[] BrokenRulesOfFirstKind(int[] flow)
    {
        ISideRule[] broken = [.. problem.SideRules.Where(rule => !rule.IsKeptBy(flow))];
        return Array.FindAll(broken, rule => rule.GetType() == broken[0].GetType());
    }

    /// <summary>Mends half the rules at once, or fewer where the remedies get in each other's way.</summary>
    private int[]? MendMany(ISideRule[] broken, int[] flow)
    {
        for (var count = Math.Min(batchLimit, broken.Length / 2); count > 1; count /= 2)
        {
            var likeliestRemedies = broken.Take(count).SelectMany(rule => rule.Remedies(flow, narrowed).FirstOrDefault([]));
            if (TryNarrow([.. likeliestRemedies]) is { } mended)
            {
                batchLimit = 2 * count;
                return mended;
            }
        }

        batchLimit = 2;
        return null;
    }

    private int[]? MendOne(ISideRule rule, int[] flow)
    {
        foreach (var remedy in rule.Remedies(flow, narrowed).Take(MostRemedies))
        {
            if (TryNarrow([.. remedy]) is { } mended)
            {
                return mended;
            }
        }

        return null;
    }

    /// <summary>The bounds stay in force if a flow exists within them.</summary>
    private int[]? TryNarrow(ArcBound[] bounds)
    {
        if (budget.IsSpent || flowsLeft == 0 || bounds.Length == 0)
        {
            return null;
        }

        flowsLeft--;
        var trial = narrowed.NarrowedBy(bounds);
        var search = FlowSearch.Run(trial, problem.Goals, budget.Cancellation);
        if (search is null)
        {
            return null;
        }

        narrowed = trial;
        return search.Flow;
    }
}
