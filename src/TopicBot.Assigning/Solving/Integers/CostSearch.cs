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

    /// <summary>It ends at the first good solution. Only <see cref="Best"/> means anything then.</summary>
    public bool IsRough { get; init; }

    public static long CostOf(int[] values, long[] costs) => values.Select((value, variable) => value * costs[variable]).Sum();

    public void Run()
    {
        foreach (var target in relaxed.Bound.Targets())
        {
            ReportProgress(BestCost, LeastCost);
            if (IsProven || (IsRough && Best is not null))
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
        var result = PartResult.None;
        if (relaxed.Bound.Within(target) is { } narrowed)
        {
            int[] values = [.. narrowed.Lower];
            result = SolveParts(new(narrowed, costs), target, values);
            if (result.IsFound && CostOf(values, costs) < BestCost)
            {
                Best = values;
                BestCost = CostOf(values, costs);
            }
        }

        LeastCost = Math.Max(LeastCost, Math.Min(result.LeastCost, target + 1));
        return result.IsFinished;
    }

    /// <returns>The result for all parts together.</returns>
    private PartResult SolveParts(DualBound narrowed, long target, int[] values)
    {
        var parts = narrowed.Space.Parts();

        // A part counts with its bound until it is solved, and then with what was found.
        var leastCost = CostOf(values, costs) + parts.Sum(part => narrowed.LeastCostOf(part) - part.CostAt(values, costs));
        foreach (var part in parts)
        {
            if (TrySettle(narrowed, part, values))
            {
                continue;
            }

            var ofOthers = leastCost - narrowed.LeastCostOf(part);
            var isLast = ReferenceEquals(part, parts[^1]);
            void Report(long cost, long least) => ReportProgress(ofOthers + cost, Math.Min(ofOthers + least, target + 1));

            var runner = new CpSatRunner(narrowed.Space, part, costs)
            {
                MostCost = Best is null ? LinearRow.Endless : BestCost - 1 - ofOthers,
                IsRough = IsRough,
                OnSolution = isLast ? Report : null,
            };
            var result = runner.Solve(values, budget);
            if (result == PartResult.None)
            {
                return result;
            }

            leastCost = Math.Max(leastCost, ofOthers + result.LeastCost);
            if (!result.IsFinished)
            {
                return new(IsFound: result.IsFound && isLast, IsFinished: false, leastCost);
            }
        }

        return new(IsFound: true, IsFinished: true, leastCost);
    }

    /// <summary>Takes a part's values from a point at hand that keeps its rows and meets its bound, if there is one.</summary>
    private bool TrySettle(DualBound narrowed, SearchPart part, int[] values)
    {
        var leastCost = narrowed.LeastCostOf(part);
        int[]?[] atHand = [relaxed.Rounded, Best, narrowed.Space.Lower, narrowed.Space.Upper];
        var settled = atHand.OfType<int[]>()
            .FirstOrDefault(point => part.CostAt(point, costs) <= leastCost && narrowed.Space.Allows(part, point));
        if (settled is null)
        {
            return false;
        }

        Array.ForEach(part.Variables, variable => values[variable] = settled[variable]);
        return true;
    }

    private void ReportProgress(long cost, long least)
    {
        if (cost < LinearRow.Endless)
        {
            OnProgress?.Invoke(cost, Math.Max(least, LeastCost));
        }
    }
}
