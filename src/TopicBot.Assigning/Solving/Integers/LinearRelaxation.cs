using Google.OrTools.LinearSolver;
using TopicBot.Assigning.Solving.Budgets;

namespace TopicBot.Assigning.Solving.Integers;

/// <summary>Minimises a cost over a space with fractions allowed, by Glop, adding cuts while they raise the bound.</summary>
internal sealed class LinearRelaxation : IDisposable
{
    private const int MostRounds = 30;

    /// <summary>Cuts may pay after a round or two in which the point only moves along a level face.</summary>
    private const int MostIdleRounds = 3;

    private const double LeastGain = 0.01;

    /// <summary>Glop does not hand out the work it did, so that is reckoned from its steps and the rows it had.</summary>
    private const double WorkPerStepAndRow = 5e-9;

    private const string Parameters =
        // Without preprocessing, each round starts from the basis of the last.
        "use_dual_simplex:true use_preprocessing:false"
        // Its own scaling halves the speed, and with no costs below zero the empty basis is a good start.
        + " use_scaling:false initial_basis:NONE"
        // Any prices give a true bound, so slightly imprecise ones are far better than none.
        + " change_status_to_imprecise:false";

    /// <summary>Weights can make costs far larger than Glop's tolerances suit. Those are scaled down to this.</summary>
    private const double LargestCoefficient = 1 << 20;

    private readonly Solver glop = new("", Solver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private readonly SearchSpace space;
    private readonly long[] costs;
    private readonly double costScale;
    private readonly int[] freeVariables;
    private readonly Variable[] columns;
    private readonly List<(LinearRow Row, Constraint Constraint, double Scale)> rows = [];

    private LinearRelaxation(SearchSpace space, long[] costs)
    {
        this.space = space;
        this.costs = costs;
        freeVariables = space.FreeVariables();
        costScale = ScaleFor(freeVariables.Select(variable => costs[variable]));
        columns = new Variable[costs.Length];
        var objective = glop.Objective();
        foreach (var variable in freeVariables)
        {
            columns[variable] = glop.MakeNumVar(space.Lower[variable], space.Upper[variable], "");
            objective.SetCoefficient(columns[variable], costs[variable] / costScale);
        }

        AddRows(space.Rows);
    }

    /// <param name="costs">By variable.</param>
    public static RelaxedSolution Solve(SearchSpace space, long[] costs, IReadOnlyList<ICutSource> cuts, SearchBudget budget)
    {
        if (budget.IsSpent)
        {
            return Unsolved(space, costs);
        }

        using var relaxation = new LinearRelaxation(space, costs);
        return relaxation.SolveWithCuts(cuts, budget) ?? Unsolved(space, costs);
    }

    /// <summary>With the bound that the variables' own limits give.</summary>
    public static RelaxedSolution Unsolved(SearchSpace space, long[] costs) =>
        new(new(space.WithRows(space.Rows.Select(row => row with { Price = 0 })), costs), Rounded: null);

    public void Dispose() => glop.Dispose();

    private static double ScaleFor(IEnumerable<long> coefficients) =>
        Math.Max(1, coefficients.Select(Math.Abs).DefaultIfEmpty().Max() / LargestCoefficient);

    private RelaxedSolution? SolveWithCuts(IReadOnlyList<ICutSource> sources, SearchBudget budget)
    {
        (double[] Point, double[] Prices)? last = null;
        var lastCost = double.NegativeInfinity;
        var idleRounds = 0;
        for (var round = 1; TrySolve(budget); round++)
        {
            var point = ReadPoint();
            last = (point, [.. rows.Select(row => row.Constraint.DualValue() * costScale / row.Scale)]);
            var cost = glop.Objective().Value() * costScale;
            idleRounds = cost > lastCost + LeastGain ? 0 : idleRounds + 1;
            lastCost = cost;
            LinearRow[] cuts = [.. sources.SelectMany(source => source.CutsFor(point)).Select(space.Reduce)];
            if (cuts.Length == 0 || round == MostRounds || idleRounds == MostIdleRounds)
            {
                break;
            }

            AddRows(cuts);
        }

        return last is var (lastPoint, lastPrices) ? Summarise(lastPoint, lastPrices) : null;
    }

    /// <summary>A finding of "infeasible" is not taken on trust, but left to the exact search.</summary>
    private bool TrySolve(SearchBudget budget)
    {
        using var interruption = budget.OnInterruption(() => glop.InterruptSolve());
        budget.Cancellation.ThrowIfCancellationRequested();
        if (budget.IsSpent)
        {
            return false;
        }

        glop.SetTimeLimit(1 + (long)budget.TimeLeft.TotalMilliseconds);
        var mostWork = Math.Min(budget.WorkLeft, 1e9);
        glop.SetSolverSpecificParametersAsString(FormattableString.Invariant($"{Parameters} max_deterministic_time:{mostWork}"));
        var status = glop.Solve();
        budget.Cancellation.ThrowIfCancellationRequested();
        budget.Spend(WorkPerStepAndRow * glop.Iterations() * rows.Count);
        return status == Solver.ResultStatus.OPTIMAL;
    }

    private void AddRows(IEnumerable<LinearRow> added)
    {
        foreach (var row in added)
        {
            var least = row.HasLeast ? row.Least : double.NegativeInfinity;
            var most = row.HasMost ? row.Most : double.PositiveInfinity;
            var scale = row.HoldsGoal ? ScaleFor(row.Terms.Select(term => term.Coefficient)) : 1;
            var constraint = glop.MakeConstraint(least / scale, most / scale);
            foreach (var (variable, coefficient) in row.Terms)
            {
                constraint.SetCoefficient(columns[variable], coefficient / scale);
            }

            rows.Add((row, constraint, scale));
        }
    }

    private double[] ReadPoint()
    {
        var point = Array.ConvertAll(space.Lower, least => (double)least);
        foreach (var variable in freeVariables)
        {
            point[variable] = columns[variable].SolutionValue();
        }

        return point;
    }

    /// <summary>A cut that the point no longer touches is dropped, since it would only slow down what follows.</summary>
    private RelaxedSolution Summarise(double[] point, double[] prices)
    {
        List<LinearRow> kept = new(prices.Length);
        foreach (var (index, price) in prices.Index())
        {
            var row = rows[index].Row;
            if (index < space.Rows.Count || row.ViolationAt(point) > -ICutSource.LeastViolation)
            {
                kept.Add(row with { Price = price });
            }
        }

        return new(new(space.WithRows(kept), costs), Array.ConvertAll(point, value => (int)Math.Round(value)));
    }
}

/// <param name="Rounded">The best point with each value rounded, which may break rows; null if none was found.</param>
internal sealed record RelaxedSolution(DualBound Bound, int[]? Rounded);
