using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;

namespace TopicBot.Assigning;

/// <summary>
/// Something to minimise. Goals are met one after another, each among the optima of those before it, so no goal needs a weight
/// large enough to outbid the rest.
/// </summary>
/// <param name="CostOf">What each student on an arc costs.</param>
internal sealed record Goal(GoalKind Kind, Func<Arc, long> CostOf)
{
    public static IReadOnlyList<Goal> For(Problem problem, Network network) => problem.Aim == Aim.Possible
        ? [new(GoalKind.Count, _ => 0)]
        : [.. Merits(problem, network), .. TieBreaks(problem.Aim)];

    /// <summary>
    /// What a gap on this goal says of the objective: nothing while that is still to come, and 0 once it is met.
    /// </summary>
    public double? GapBetween(double cost, double bound) => Kind switch
    {
        GoalKind.Cost => cost > 0 ? Math.Clamp((cost - bound) / cost, 0, 1) : 0,
        GoalKind.TieBreak => 0,
        _ => null,
    };

    private static IEnumerable<Goal> Merits(Problem problem, Network network)
    {
        var objective = problem.Course.Policy.Objective;
        int[] ranks = [.. network.Arcs.Select(arc => arc.Rank).Where(rank => rank > 1).Distinct().Order()];
        var units = Weights.UnitCosts(problem.Topics, AssignmentScore.CostOf(ranks.LastOrDefault(1), objective));
        var counts = objective switch
        {
            Objective.Fairest => ranks.Reverse().Select(rank => Counting(arc => arc.Rank == rank)),
            Objective.Firsts => ranks.Select(rank => Counting(arc => arc.Rank >= rank)),
            _ => [],
        };

        Goal[] moves = problem.Applicants.Any(applicant => applicant.Kept is not null) ? [Counting(arc => arc.Moves)] : [];
        Goal[] shield = network.Arcs.Exists(arc => arc.BreaksShield) ? [Counting(arc => arc.BreaksShield)] : [];
        Goal cost = new(GoalKind.Cost, arc => arc.Rank == 0 ? 0 : AssignmentScore.CostOf(arc.Rank, objective) * units[arc.Topic]);
        var isSettledByCounts = objective is Objective.Fairest or Objective.Firsts && units.All(unit => unit == 1);
        return [.. moves, .. shield, .. counts, isSettledByCounts ? Counting(_ => false) : cost];
    }

    private static Goal[] TieBreaks(Aim aim) => aim switch
    {
        Aim.Even => [new(GoalKind.TieBreak, arc => arc.Crowd)],
        Aim.Lot => [.. TieBreaks(Aim.Even), new(GoalKind.TieBreak, arc => arc.Draw)],
        _ => [],
    };

    private static Goal Counting(Func<Arc, bool> counts) => new(GoalKind.Count, arc => counts(arc) ? 1 : 0);
}

internal enum GoalKind
{
    Count,
    Cost,
    TieBreak,
}
