using System.Runtime.ExceptionServices;
using Google.OrTools.Sat;
using TopicBot.Assigning.Solving.Budgets;

namespace TopicBot.Assigning.Solving.Integers;

/// <summary>Has CP-SAT minimise a cost over one part of a space.</summary>
internal sealed class CpSatRunner(SearchSpace space, SearchPart part, long[] costs)
{
    /// <summary>One worker gives the same result on every run and leaves a core for the bot. Ctrl+C is the host's.</summary>
    public const string BaseParameters = "num_workers:1 catch_sigint_signal:false";

    private const string Parameters = BaseParameters
        // The linear relaxation gives the proofs, so it is loaded whole and solved to its end.
        + " linearization_level:2 add_lp_constraints_lazily:false root_lp_iterations:100000"
        // In a network that is already narrowed, presolve finds little.
        + " max_presolve_iterations:1 cp_model_probing_level:1 symmetry_level:0";

    private const double RoughGap = 0.2;

    /// <summary>Solutions that cost more are of no interest.</summary>
    public long MostCost { get; init; } = LinearRow.Endless;

    /// <summary>A solution near the bound is taken for the best.</summary>
    public bool IsRough { get; init; }

    /// <summary>Given the cost of each better solution, and the bound that is proven by then.</summary>
    public Action<long, long>? OnSolution { get; init; }

    /// <param name="values">By variable. The part's best solution is written here.</param>
    public PartResult Solve(int[] values, SearchBudget budget)
    {
        var response = Run(BuildModel(), budget);
        if (response.Status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return response.Status == CpSolverStatus.Infeasible ? PartResult.None : PartResult.Unknown;
        }

        foreach (var (column, variable) in part.Variables.Index())
        {
            values[variable] = (int)response.Solution[column];
        }

        if (response.Status == CpSolverStatus.Optimal)
        {
            return new(IsFound: true, IsFinished: true, part.CostAt(values, costs));
        }

        return new(IsFound: true, IsFinished: false, (long)Math.Floor(response.BestObjectiveBound));
    }

    private CpSolverResponse Run(CpModelProto model, SearchBudget budget)
    {
        // CpSolver would miss an interruption that came just before its search began; the wrapper beneath it does not.
        using var solver = new SolveWrapper();
        using var interruption = budget.OnInterruption(solver.StopSearch);
        budget.Cancellation.ThrowIfCancellationRequested();
        if (budget.IsSpent)
        {
            return new() { Status = CpSolverStatus.Unknown };
        }

        using var listener = new SolutionListener(OnSolution);
        var seconds = budget.TimeLeft.TotalSeconds;
        var work = Math.Min(budget.WorkLeft, 1e9);
        var gap = IsRough ? RoughGap : 0;
        solver.SetStringParameters(FormattableString.Invariant(
            $"{Parameters} max_time_in_seconds:{seconds} max_deterministic_time:{work} relative_gap_limit:{gap}"));
        solver.AddSolutionCallback(listener);

        var response = solver.Solve(model);
        listener.Failure?.Throw();
        budget.Cancellation.ThrowIfCancellationRequested();
        budget.Spend(response.DeterministicTime);
        if (response.Status == CpSolverStatus.ModelInvalid)
        {
            throw new InvalidOperationException(response.SolutionInfo);
        }

        return response;
    }

    private CpModelProto BuildModel()
    {
        CpModelProto model = new() { Objective = new() };
        Dictionary<int, int> columns = new(part.Variables.Length);
        foreach (var (column, variable) in part.Variables.Index())
        {
            columns[variable] = column;
            model.Variables.Add(new IntegerVariableProto { Domain = { space.Lower[variable], space.Upper[variable] } });
            if (costs[variable] != 0)
            {
                model.Objective.Vars.Add(column);
                model.Objective.Coeffs.Add(costs[variable]);
            }
        }

        model.Objective.Domain.AddRange([-LinearRow.Endless, MostCost]);
        foreach (var row in part.Rows)
        {
            LinearConstraintProto linear = new() { Domain = { row.Least, row.Most } };
            foreach (var (variable, coefficient) in row.Terms)
            {
                linear.Vars.Add(columns[variable]);
                linear.Coeffs.Add(coefficient);
            }

            model.Constraints.Add(new ConstraintProto { Linear = linear });
        }

        return model;
    }

    private sealed class SolutionListener(Action<long, long>? onSolution) : CpSolverSolutionCallback
    {
        public ExceptionDispatchInfo? Failure { get; private set; }

        public override void OnSolutionCallback()
        {
            try
            {
                onSolution?.Invoke((long)ObjectiveValue(), (long)Math.Floor(BestObjectiveBound()));
            }
            catch (Exception failure)
            {
                // An exception that crossed native code would end the process.
                Failure = ExceptionDispatchInfo.Capture(failure);
                StopSearch();
            }
        }
    }
}
