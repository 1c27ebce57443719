using System.Runtime.ExceptionServices;
using Google.OrTools.Sat;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>Runs CP-SAT once, within a budget.</summary>
internal static class CpSatRunner
{
    private const string Parameters =
        // One worker leaves a core for the bot, and Ctrl+C is the host's.
        "num_workers:1 catch_sigint_signal:false"
        // The linear relaxation gives the proofs, so it is loaded whole and solved to its end.
        + " linearization_level:2 add_lp_constraints_lazily:false root_lp_iterations:100000"
        // Presolve runs again for every goal, and in a network it finds little.
        + " max_presolve_iterations:1 cp_model_probing_level:0 symmetry_level:0";

    /// <param name="patience">The share of the budget after which to give up if nothing has been found.</param>
    /// <param name="onSolution">Given the cost of each better solution, and the bound that is proven by then.</param>
    public static CpSolverResponse Solve(CpModel model, TimeBudget budget, double patience, Action<double, double> onSolution)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (budget.IsSpent)
        {
            return new() { Status = CpSolverStatus.Unknown };
        }

        // CpSolver would miss a cancellation that came just before its search began; the wrapper beneath it does not.
        using var solver = new SolveWrapper();
        using var patienceTimer = new CancellationTokenSource(budget.Share(patience).Left);
        using var stopWhenImpatient = patienceTimer.Token.Register(solver.StopSearch);
        using var stopWhenCancelled = budget.Cancellation.Register(solver.StopSearch);
        using var listener = new SolutionListener((cost, bound) =>
        {
            stopWhenImpatient.Unregister();
            onSolution(cost, bound);
        });
        solver.SetStringParameters(FormattableString.Invariant($"{Parameters} max_time_in_seconds:{budget.Left.TotalSeconds}"));
        solver.AddSolutionCallback(listener);

        var response = solver.Solve(model.Model);
        listener.Failure?.Throw();
        budget.Cancellation.ThrowIfCancellationRequested();
        if (response.Status == CpSolverStatus.ModelInvalid)
        {
            throw new InvalidOperationException(model.Validate());
        }

        return response;
    }

    private sealed class SolutionListener(Action<double, double> onSolution) : CpSolverSolutionCallback
    {
        public ExceptionDispatchInfo? Failure { get; private set; }

        public override void OnSolutionCallback()
        {
            try
            {
                onSolution(ObjectiveValue(), BestObjectiveBound());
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
