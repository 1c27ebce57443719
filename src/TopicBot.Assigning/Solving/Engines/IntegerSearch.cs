using Google.OrTools.Sat;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

/// <summary>Meets goals in order by CP-SAT, where the best flow breaks a side rule.</summary>
internal sealed class IntegerSearch(Programme programme, Budget budget, IProgress<SolveProgress>? progress)
{
    /// <summary>A larger model takes hundreds of megabytes, and no proof comes of it in minutes.</summary>
    private const int MostFreeArcs = 40_000;

    /// <summary>
    /// Nothing can beat the flow, so if some solution equals it on the first goals, those goals are met and the arcs they froze
    /// can stay frozen. This tries the smallest such model first, and thaws it a goal at a time.
    /// </summary>
    /// <param name="known">A flow that keeps the side rules, if one is known.</param>
    public Solution Run(FlowSearch relaxed, int[]? known)
    {
        var goalsMetByKnown = known is null ? -1 : programme.Goals.TakeWhile(goal => IsAsGood(goal, known, relaxed.Flow)).Count();
        var solution = Solution.Unknown;
        foreach (var met in relaxed.Stages.Append(goalsMetByKnown).Where(met => met >= 0).Distinct().OrderDescending())
        {
            solution = RunFrom(met, relaxed, met == goalsMetByKnown ? known : null);
            if (solution.Flow is not null)
            {
                break;
            }
        }

        return solution;
    }

    /// <param name="known">A flow that keeps the side rules and meets the first goals, if one is known.</param>
    public Solution RunFrom(int goalsMet, FlowSearch relaxed, int[]? known)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (goalsMet == programme.Goals.Count)
        {
            return new(known, IsProven: true);
        }

        var (next, free) = (programme.Goals[goalsMet], relaxed.FreeArcs(goalsMet));
        var floor = programme.CostOf(next, relaxed.Flow);
        var best = known is null ? Solution.Unknown : new(known, false, next.GapBetween(programme.CostOf(next, known), floor));
        Report(best);
        if (budget.IsSpent || free.Length > MostFreeArcs)
        {
            return best;
        }

        // A frozen model may well have no solution, and must not use up the time of the one that has.
        var model = new IntegerModel(programme, relaxed.Flow, free);
        best = Meet(next, model, best with { IsProven = true }, floor, patience: known is null && goalsMet > 0 ? 0.3 : 1);
        foreach (var goal in programme.Goals.Skip(goalsMet + 1).TakeWhile(_ => best.Flow is not null))
        {
            best = Meet(goal, model, best, floor: 0, patience: 1);
        }

        return best;
    }

    /// <summary>Minimises one goal, and holds the model to the result.</summary>
    /// <param name="soFar">Proven if the goals before this one are.</param>
    /// <param name="floor">A cost that nothing can beat.</param>
    private Solution Meet(Goal goal, IntegerModel model, Solution soFar, long floor, double patience)
    {
        var best = soFar.Flow is not null && programme.CostOf(goal, soFar.Flow) == floor
            ? soFar
            : Minimise(goal, model, soFar, floor, patience);
        if (best.Flow is not null)
        {
            model.Add(model.CostOf(goal) <= programme.CostOf(goal, best.Flow));
        }

        return best with { Gap = best.IsProven ? null : best.Gap };
    }

    private Solution Minimise(Goal goal, IntegerModel model, Solution soFar, long floor, double patience)
    {
        var ceiling = soFar.Flow is null ? long.MaxValue : programme.CostOf(goal, soFar.Flow);
        double? Gap(double cost, double bound) =>
            soFar.IsProven ? goal.GapBetween(Math.Min(cost, ceiling), Math.Max(bound, floor)) : soFar.Gap;

        model.Model.Minimize(model.CostOf(goal));
        if (soFar.Flow is not null)
        {
            model.StartFrom(soFar.Flow);
        }

        // A count leaves time for the goals after it, so that running out does not end in ranks that nobody looked at.
        var share = budget.Share(goal.Kind == GoalKind.Count && goal != programme.Goals[^1] ? 0.7 : 1);
        var response = CpSat.Solve(model.Model, share, patience, (cost, bound) => progress?.Report(new(true, Gap(cost, bound))));
        var found = response.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? model.FlowIn(response) : null;
        var flow = found is not null && programme.CostOf(goal, found) <= ceiling ? found : soFar.Flow;
        return flow is null
            ? new(null, IsProven: response.Status == CpSolverStatus.Infeasible)
            : new(flow, soFar.IsProven && response.Status == CpSolverStatus.Optimal,
                Gap(programme.CostOf(goal, flow), found is null ? floor : response.BestObjectiveBound));
    }

    private bool IsAsGood(Goal goal, int[] flow, int[] other) => programme.CostOf(goal, flow) == programme.CostOf(goal, other);

    private void Report(Solution solution)
    {
        if (solution.Flow is not null)
        {
            progress?.Report(new(HasAssignment: true, solution.Gap));
        }
    }
}
