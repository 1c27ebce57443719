using Google.OrTools.Sat;

namespace TopicBot.Assigning;

/// <summary>Meets goals in order by CP-SAT, where the best flow breaks a rule that flows cannot state.</summary>
internal sealed class IntegerSearch(Network network, IReadOnlyList<Goal> goals, Action<IntegerModel> addRules, Budget budget)
{
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Nothing can beat the flow, so if some solution equals it on the first goals, those goals are met and the arcs they froze
    /// can stay frozen. This tries the smallest such model first, and thaws it a goal at a time.
    /// </summary>
    public Solution Run(FlowSearch relaxed)
    {
        Progress?.Report(new(HasAssignment: false, Gap: null));
        var solution = Solution.Unknown;
        foreach (var met in relaxed.Stages.TakeWhile(_ => solution.Flow is null))
        {
            solution = RunFrom(met, arc => relaxed.IsFrozen(arc, met) ? relaxed.Flow[arc] : null);
        }

        return solution;
    }

    public Solution RunFrom(int goalsMet, Func<int, int?> frozen)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (budget.IsSpent)
        {
            return Solution.Unknown;
        }

        var model = new IntegerModel(network, frozen);
        addRules(model);

        var best = Solution.Unknown;
        foreach (var goal in goals.Skip(goalsMet))
        {
            if (best.Flow is null || CostOf(goal, best.Flow) != 0)
            {
                // A frozen model may well have no solution, and must not use up the time of the one that has.
                best = Meet(goal, model, best, patience: best.Flow is null && goalsMet > 0 ? 0.3 : 1);
            }

            if (best.Flow is null)
            {
                break;
            }

            model.Model.Add(model.CostOf(goal) <= CostOf(goal, best.Flow));
        }

        return best;
    }

    private Solution Meet(Goal goal, IntegerModel model, Solution soFar, double patience)
    {
        // A count leaves time for the goals after it, so that running out does not end in ranks that nobody looked at.
        var share = goal.Kind == GoalKind.Count && goal != goals[^1] ? 0.7 : 1;
        var wasProven = soFar.Flow is null || soFar.IsProven;
        double? Shown(double? gap) => wasProven ? goal.GapFrom(gap) : soFar.Gap;

        model.Model.Minimize(model.CostOf(goal));
        var response = CpSat.Solve(model.Model, budget.Share(share), patience, gap => Progress?.Report(new(true, Shown(gap))));
        if (response.Status is not (CpSolverStatus.Optimal or CpSolverStatus.Feasible))
        {
            return new(soFar.Flow, IsProven: response.Status == CpSolverStatus.Infeasible, Shown(null));
        }

        model.StartFrom(response);
        return wasProven && response.Status == CpSolverStatus.Optimal
            ? new(model.FlowIn(response), IsProven: true)
            : new(model.FlowIn(response), IsProven: false, Shown(CpSat.Gap(response.ObjectiveValue, response.BestObjectiveBound)));
    }

    private long CostOf(Goal goal, int[] flow) => network.Arcs.Select((arc, index) => goal.CostOf(arc) * flow[index]).Sum();
}
