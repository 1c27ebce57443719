using TopicBot.Assigning.Solving.Budgets;

namespace TopicBot.Assigning.Solving.Integers;

/// <summary>
/// Minimises one cost. It looks first only among the solutions that could cost no more than the linear bound, and then ever
/// further above it. Such a space is small and mostly falls into parts, of which only a few need CP-SAT.
/// </summary>
/// <param name="known">A solution, if one is known.</param>
internal sealed class CostSearch(RelaxedSolution relaxed, long[] costs, int[]? known, SearchBudget budget)
{
    /// <summary>The best solution so far.</summary>
    public int[]? Best { get; private set; } = known;

    public long BestCost { get; private set; } = known is null ? LinearRow.Endless : CostOf(known, costs);

    /// <summary>No solution costs less.</summary>
    public long LeastCost { get; private set; } = relaxed.Bound.LeastCost;

    /// <summary><see cref="Best"/> is the best; or, if it is null, there is no solution.</summary>
    public bool IsProven => LeastCost >= BestCost;

    /// <summary>Given the best cost and the least, whenever there is news of either.</summary>
    public Action<long, long>? OnProgress { get; init; }

    public static long CostOf(int[] values, long[] costs) => values.Select((value, variable) => value * costs[variable]).Sum();

    public void Run()
    {
        foreach (var target in relaxed.Bound.Targets())
        {
            ReportProgress(BestCost, LeastCost);
            if (IsProven)
            {
                return;
            }

            if (!TrySearchWithin(Math.Min(target, BestCost - 1)))
            {
                break;
            }
        }

        ReportProgress(BestCost, LeastCost);
    }

    /// <summary>Any solution that is left out costs more than the target, but one that is found may too.</summary>
    /// <returns>False if the budget ended the search.</returns>
    private bool TrySearchWithin(long target)
    {
        if (relaxed.Bound.Within(target) is not { } narrowed)
        {
            RaiseLeastCost(target + 1);
            return true;
        }

        var bound = new DualBound(narrowed, costs);
        var parts = narrowed.Parts();
        int[] values = [.. narrowed.Lower];

        // The parts still to come count with their bounds, and those before with what was found.
        var leastOfFixed = CostOf(values, costs) - parts.Sum(part => part.CostAt(values, costs));
        var leastTotal = leastOfFixed + parts.Sum(bound.LeastCostOf);
        foreach (var part in parts)
        {
            var leastOfPart = bound.LeastCostOf(part);
            if (TrySettle(narrowed, part, leastOfPart, values))
            {
                continue;
            }

            var others = leastTotal - leastOfPart;
            var isLast = ReferenceEquals(part, parts[^1]);
            var runner = new CpSatRunner(narrowed, part, costs)
            {
                MostCost = Best is null ? LinearRow.Endless : BestCost - 1 - others,
                OnSolution = isLast ? (cost, least) => ReportProgress(others + cost, Math.Min(others + least, target + 1)) : null,
            };
            var result = runner.Solve(values, budget);
            if (result is { IsFound: false, IsFinished: true })
            {
                RaiseLeastCost(target + 1);
                return true;
            }

            leastTotal = others + Math.Max(leastOfPart, result.LeastCost);
            if (!result.IsFinished)
            {
                RaiseLeastCost(Math.Min(leastTotal, target + 1));
                if (result.IsFound && isLast)
                {
                    Offer(values);
                }

                return false;
            }
        }

        Offer(values);
        RaiseLeastCost(Math.Min(leastTotal, target + 1));
        return true;
    }

    /// <summary>Takes a part's values from the linear solution or the best one, where they meet the part's bound.</summary>
    private bool TrySettle(SearchSpace narrowed, SearchPart part, long leastCost, int[] values)
    {
        foreach (var candidate in new[] { relaxed.Rounded, Best, narrowed.Lower, narrowed.Upper })
        {
            if (candidate is not null && part.CostAt(candidate, costs) <= leastCost && narrowed.Allows(part, candidate))
            {
                Array.ForEach(part.Variables, variable => values[variable] = candidate[variable]);
                return true;
            }
        }

        return false;
    }

    private void Offer(int[] values)
    {
        var cost = CostOf(values, costs);
        if (cost < BestCost)
        {
            Best = values;
            BestCost = cost;
        }
    }

    private void RaiseLeastCost(long cost) => LeastCost = Math.Max(LeastCost, cost);

    private void ReportProgress(long cost, long least)
    {
        if (cost < LinearRow.Endless)
        {
            OnProgress?.Invoke(cost, Math.Max(least, LeastCost));
        }
    }
}
