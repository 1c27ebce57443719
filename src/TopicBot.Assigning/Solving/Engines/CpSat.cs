using Google.OrTools.Sat;

namespace TopicBot.Assigning;

/// <summary>One run of CP-SAT.</summary>
internal static class CpSat
{
    /// <summary>One worker leaves a core for the bot, the full linear relaxation gives the proofs, and Ctrl+C is the host's.</summary>
    private const string Parameters = "num_workers:1 linearization_level:2 catch_sigint_signal:false";

    /// <param name="patience">The share of the budget after which to give up if nothing has been found.</param>
    /// <param name="onSolution">Given the gap of each better solution.</param>
    public static CpSolverResponse Solve(CpModel model, Budget budget, double patience, Action<double> onSolution)
    {
        // CpSolver would miss a cancellation that came just before its search began; the wrapper beneath it does not.
        using var solver = new SolveWrapper();
        using var impatience = new CancellationTokenSource(TimeSpan.FromDays(Math.Min(1, budget.Left.TotalDays * patience)));
        using var giveUp = impatience.Token.Register(solver.StopSearch);
        using var cancel = budget.Cancellation.Register(solver.StopSearch);
        using var listener = new Listener(gap =>
        {
            giveUp.Unregister();
            onSolution(gap);
        });
        solver.SetStringParameters(FormattableString.Invariant($"{Parameters} max_time_in_seconds:{budget.Left.TotalSeconds}"));
        solver.AddSolutionCallback(listener);

        var response = solver.Solve(model.Model);
        budget.Cancellation.ThrowIfCancellationRequested();
        return response.Status == CpSolverStatus.ModelInvalid ? throw new InvalidOperationException(model.Validate()) : response;
    }

    public static double Gap(double cost, double bound) => cost > 0 ? Math.Clamp((cost - bound) / cost, 0, 1) : 0;

    private sealed class Listener(Action<double> onSolution) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => onSolution(Gap(ObjectiveValue(), BestObjectiveBound()));
    }
}
