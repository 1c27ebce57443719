using Google.OrTools.Sat;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>Meets goals in order by CP-SAT, where the best flow breaks a side rule.</summary>
internal sealed class IntegerSearch(FlowProblem problem, TimeBudget budget, IProgress<SolveProgress>? progress)
{
    /// <summary>A larger model takes hundreds of megabytes, and no proof comes of it in minutes.</summary>
    private const int MostFreeArcs = 40_000;

    /// <summary>A frozen model may well have no solution, and must not use up the time of the one that has.</summary>
    private const double PatienceWithFrozenModel = 0.3;

    /// <summary>A count leaves time for the goals after it, so that running out does not end in ranks nobody looked at.</summary>
    private const double ShareForCount = 0.7;

    /// <summary>
    /// Nothing can beat the flow, so if some solution equals it on the first goals, those goals are met and the arcs they froze
    /// can stay frozen. This tries the smallest such model first, and thaws it a goal at a time.
    /// </summary>
    /// <param name="known">A flow that keeps the side rules, if one is known.</param>
    public FlowSolution Run(FlowSearch relaxed, int[]? known)
    {
        SortedSet<int> stages = [.. relaxed.Stages];
        int? stageOfKnown = null;
        if (known is not null)
        {
            stageOfKnown = problem.Goals.TakeWhile(goal => CostsTheSame(goal, known, relaxed.Flow)).Count();
            stages.Add(stageOfKnown.Value);
        }

        var solution = FlowSolution.Unknown;
        foreach (var goalsMet in stages.Reverse())
        {
            solution = RunFrom(goalsMet, relaxed, goalsMet == stageOfKnown ? known : null);
            if (solution.Flow is not null)
            {
                break;
            }
        }

        return solution;
    }

    /// <param name="known">A flow that keeps the side rules and meets the first goals, if one is known.</param>
    public FlowSolution RunFrom(int goalsMet, FlowSearch relaxed, int[]? known)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        if (goalsMet == problem.Goals.Count)
        {
            return new(known, IsProven: true);
        }

        var nextGoal = problem.Goals[goalsMet];
        var floor = problem.CostOf(nextGoal, relaxed.Flow);
        var best = FlowSolution.Unknown;
        if (known is not null)
        {
            best = new(known, IsProven: false, nextGoal.GapBetween(problem.CostOf(nextGoal, known), floor));
            progress?.Report(new(HasAssignment: true, best.Gap));
        }

        var freeArcs = relaxed.FreeArcsAfter(goalsMet);
        if (budget.IsSpent || freeArcs.Length > MostFreeArcs)
        {
            return best;
        }

        var model = new IntegerModel(problem, relaxed.Flow, freeArcs);
        var patience = known is null && goalsMet > 0 ? PatienceWithFrozenModel : 1;
        best = MeetGoal(nextGoal, model, best with { IsProven = true }, floor, patience);
        for (var goal = goalsMet + 1; goal < problem.Goals.Count && best.Flow is not null; goal++)
        {
            best = MeetGoal(problem.Goals[goal], model, best, floor: 0, patience: 1);
        }

        return best;
    }

    /// <summary>Minimises one goal, and holds the model to the result.</summary>
    /// <param name="soFar">Proven if the goals before this one are.</param>
    /// <param name="floor">A cost that nothing can beat.</param>
    private FlowSolution MeetGoal(FlowGoal goal, IntegerModel model, FlowSolution soFar, long floor, double patience)
    {
        var best = soFar;
        if (best.Flow is null || problem.CostOf(goal, best.Flow) != floor)
        {
            best = Minimise(goal, model, soFar, floor, patience);
        }

        if (best.Flow is not null)
        {
            model.Add(model.CostOf(goal) <= problem.CostOf(goal, best.Flow));
        }

        if (best.IsProven)
        {
            return best with { Gap = null };
        }

        return best;
    }

    private FlowSolution Minimise(FlowGoal goal, IntegerModel model, FlowSolution soFar, long floor, double patience)
    {
        model.Model.Minimize(model.CostOf(goal));
        var ceiling = long.MaxValue;
        if (soFar.Flow is not null)
        {
            ceiling = problem.CostOf(goal, soFar.Flow);
            model.StartFrom(soFar.Flow);
        }

        var response = CpSatRunner.Solve(model.Model, BudgetFor(goal), patience, ReportSolution);
        var flow = soFar.Flow;
        double provenBound = floor;
        if (response.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible)
        {
            provenBound = response.BestObjectiveBound;
            var found = model.FlowIn(response);
            if (problem.CostOf(goal, found) <= ceiling)
            {
                flow = found;
            }
        }

        if (flow is null)
        {
            return new(null, IsProven: response.Status == CpSolverStatus.Infeasible);
        }

        var isProven = soFar.IsProven && response.Status == CpSolverStatus.Optimal;
        return new(flow, isProven, Gap(problem.CostOf(goal, flow), provenBound));

        void ReportSolution(double cost, double bound) => progress?.Report(new(HasAssignment: true, Gap(cost, bound)));

        // The gap is that of the first goal that was left unproven.
        double? Gap(double cost, double bound) =>
            soFar.IsProven ? goal.GapBetween(Math.Min(cost, ceiling), Math.Max(bound, floor)) : soFar.Gap;
    }

    private TimeBudget BudgetFor(FlowGoal goal)
    {
        var isEarlyCount = goal.Kind == GoalKind.Count && goal != problem.Goals[^1];
        if (isEarlyCount)
        {
            return budget.Share(ShareForCount);
        }

        return budget;
    }

    private bool CostsTheSame(FlowGoal goal, int[] flow, int[] other) =>
        problem.CostOf(goal, flow) == problem.CostOf(goal, other);
}
