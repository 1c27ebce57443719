using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>Meets a flow problem's goals in whole numbers, where the best flow breaks a side rule.</summary>
internal sealed class IntegerSearch
{
    /// <summary>Of the budget for ties, what one tie-break may use before the next has its turn.</summary>
    private const double ShareForTieBreak = 0.6;

    private readonly FlowProblem problem;
    private readonly IntegerModel model;
    private readonly GoalSearch search;
    private readonly IProgress<SolveProgress>? progress;

    /// <summary>The index of the first goal that is not met yet.</summary>
    private int nextGoal;

    private IntegerSearch(FlowProblem problem, IntegerModel model, GoalSearch search, IProgress<SolveProgress>? progress)
    {
        this.problem = problem;
        this.model = model;
        this.search = search;
        this.progress = progress;
    }

    private int[]? Flow => search.Best is null ? null : model.FlowOf(search.Best);

    private bool HasRankGoalLeft => nextGoal < problem.Goals.Count && problem.Goals[nextGoal].Kind != GoalKind.TieBreak;

    /// <summary>Starts with every arc free and no solution.</summary>
    /// <returns>Null if there is plainly no solution.</returns>
    public static IntegerSearch? Start(FlowProblem problem, IProgress<SolveProgress>? progress)
    {
        var model = new IntegerModel(problem);
        if (model.SpaceWithin(problem.Network.BoundOf) is not { } space)
        {
            return null;
        }

        return new(problem, model, new(space, model.Cuts, known: null), progress);
    }

    /// <summary>
    /// Nothing can beat the best flow. So the first goals on which a known solution equals it are met, and an arc stays frozen
    /// if changing it would cost more than the known solution loses on the next.
    /// </summary>
    /// <param name="known">A flow that keeps the side rules.</param>
    public static IntegerSearch StartFrom(
        FlowProblem problem, FlowSearch relaxed, int[] known, IProgress<SolveProgress>? progress)
    {
        var losses = problem.Goals.Select(goal => problem.CostOf(goal, known) - problem.CostOf(goal, relaxed.Flow));
        var (goalsMet, loss) = losses.Index().FirstOrDefault(each => each.Item > 0, (problem.Goals.Count, 0));
        ArcBound BoundOf(int arc) =>
            relaxed.CanDiffer(arc, goalsMet, loss) ? problem.Network.BoundOf(arc) : new(arc, known[arc], known[arc]);

        var model = new IntegerModel(problem);
        var space = model.SpaceWithin(BoundOf) ?? throw new InvalidOperationException("The model rules out a known solution.");
        return new(problem, model, new(space, model.Cuts, model.ValuesOf(known)), progress) { nextGoal = goalsMet };
    }

    /// <summary>Meets the goals before the tie-breaks, as many in one search as can be blended.</summary>
    public FlowSolution MeetRankGoals(SearchBudget budget)
    {
        while (HasRankGoalLeft)
        {
            search.HoldLastGoal(budget);
            var blend = BlendNextGoals();
            var endsInObjective = problem.Goals[nextGoal - 1].Kind == GoalKind.Cost;
            double? Gap(long cost, long least) => endsInObjective && !HasRankGoalLeft ? blend.GapInLastPart(cost, least) : null;
            void Report(long cost, long least) => progress?.Report(new(HasAssignment: true, Gap(cost, least)));

            var result = search.Minimise(blend, budget, endsInObjective ? null : Guide(), Report);
            if (result.Best is null)
            {
                return new(null, result.IsProven);
            }

            if (!result.IsProven)
            {
                return new(Flow, IsProven: false, Gap(result.BestCost, result.LeastCost));
            }
        }

        return new(Flow, IsProven: true);
    }

    /// <summary>Each tie-break gets as far as its share of the budget goes, and the next goes on from there.</summary>
    public FlowSolution MeetTieBreaks(SearchBudget budget)
    {
        progress?.Report(new(HasAssignment: true, Gap: 0));
        var areProven = true;
        for (; nextGoal < problem.Goals.Count; nextGoal++)
        {
            search.HoldLastGoal(budget);
            var isLast = nextGoal == problem.Goals.Count - 1;
            var share = isLast ? budget : budget.Share(ShareForTieBreak);
            areProven &= search.Minimise(new(model.CostsOf(problem.Goals[nextGoal])), share).IsProven;
        }

        return new(Flow, IsProven: true) { AreTiesProven = areProven };
    }

    /// <summary>Good ranks, and a little noise so that few solutions tie even where ranks play no part.</summary>
    private long[] Guide()
    {
        const int Noise = 8;
        var ranks = model.CostsOf(new(GoalKind.Cost, arc => arc.Rank * 2 * Noise));
        return [.. ranks.Select((cost, variable) => cost + (TieBreakLot.Draw((ulong)variable, 1) % Noise))];
    }

    private BlendedCost BlendNextGoals()
    {
        var blend = new BlendedCost(model.CostsOf(problem.Goals[nextGoal++]));
        while (HasRankGoalLeft)
        {
            var costs = model.CostsOf(problem.Goals[nextGoal]);
            var (least, most) = search.Space.RangeOf(costs);
            if (!blend.TryAppend(costs, least, Math.Min(most, problem.MostCostOf(problem.Goals[nextGoal]))))
            {
                break;
            }

            nextGoal++;
        }

        return blend;
    }
}
