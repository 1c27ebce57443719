using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>Lists what a search minimises, in the order in which it counts.</summary>
internal static class GoalFactory
{
    public static IReadOnlyList<FlowGoal> For(IndexedCourse course, FlowNetwork network)
    {
        if (course.Depth == SearchDepth.AnyAssignment)
        {
            return [CountOf(_ => false)];
        }

        List<FlowGoal> goals = [];
        if (course.Students.Any(student => student.Kept.Length > 0))
        {
            goals.Add(course.HasSeveralPlaces ? MostOf(arc => arc.IsKept) : CountOf(arc => arc.IsMove));
        }

        if (course.HasSeveralPlaces && network.Arcs.Exists(arc => arc.From == FlowNetwork.Hub && arc.Least < arc.Most))
        {
            goals.Add(CountOf(arc => arc.From == FlowNetwork.Hub));
        }

        goals.AddRange(ForRanks(course, network, ofOtherRoles: false));
        if (course.Policy.Roles.Count > 1)
        {
            goals.AddRange(ForRanks(course, network, ofOtherRoles: true));
        }

        if (course.Depth >= SearchDepth.EvenTeams)
        {
            goals.Add(new(GoalKind.TieBreak, arc => arc.IsGroupSeat ? 0 : arc.SeatsBefore));
        }

        if (course.Depth == SearchDepth.Lot)
        {
            goals.AddRange(ForLot(course));
            goals.AddRange(network.Arcs.Exists(arc => arc.IsGroupSeat) ? ForGroups() : []);
        }

        return goals;
    }

    private static IEnumerable<FlowGoal> ForRanks(IndexedCourse course, FlowNetwork network, bool ofOtherRoles)
    {
        bool BreaksShield(FlowArc arc) => arc.BreaksShield && arc.IsOtherRole == ofOtherRoles;

        var objective = ForObjective(course, network, rankOf: arc => arc.IsOtherRole == ofOtherRoles ? arc.Rank : 0);
        return network.Arcs.Exists(BreaksShield) ? objective.Prepend(CountOf(BreaksShield)) : objective;
    }

    private static IEnumerable<FlowGoal> ForObjective(IndexedCourse course, FlowNetwork network, Func<FlowArc, int> rankOf)
    {
        var objective = course.Policy.Objective;

        // The count at rank 1 follows from the others, unless those who ranked can have more places or fewer.
        var firstCounted = course.HasSeveralPlaces ? 1 : 2;
        int[] ranks = [.. network.Arcs.Select(rankOf).Where(rank => rank >= firstCounted).Distinct().Order()];
        var counts = objective switch
        {
            Objective.Fairest => ranks.Reverse().Select(rank => CountOf(arc => rankOf(arc) == rank)),
            Objective.Firsts when course.HasSeveralPlaces => ranks.Select(rank => MostOf(arc => rankOf(arc) == rank)),
            Objective.Firsts => ranks.Select(rank => CountOf(arc => rankOf(arc) >= rank)),
            _ => [],
        };

        var worstRankCost = RankScore.CostOf(ranks.LastOrDefault(1), objective);
        var unitCosts = WeightScaler.UnitCosts(course.Topics, worstRankCost);
        var isSettledByCounts = objective is Objective.Fairest or Objective.Firsts && unitCosts.All(unit => unit == 1);
        if (isSettledByCounts)
        {
            return counts.Append(CountOf(_ => false));
        }

        long RankCost(FlowArc arc) =>
            rankOf(arc) == 0 ? 0 : RankScore.CostOf(arc.Rank, objective) * unitCosts[arc.Topic];
        return counts.Append(new(GoalKind.Cost, RankCost));
    }

    private static IEnumerable<FlowGoal> ForLot(IndexedCourse course)
    {
        // A listed topic draws otherwise than one in a pool, so adding picks could turn a tie against a student. Who is left
        // outside their first picks is therefore drawn first, by a lot that does not look at lists.
        if (course.Policy.Unranked == UnrankedPolicy.Top)
        {
            yield return new(GoalKind.TieBreak, arc => arc.BreaksShield ? arc.ShieldDraw : 0);
        }

        yield return new(GoalKind.TieBreak, arc => arc.LotDraw);
    }

    /// <summary>They come last, and so change nobody's topic: the fewest groups, the most even, and a draw.</summary>
    private static IEnumerable<FlowGoal> ForGroups() =>
    [
        new(GoalKind.TieBreak, arc => arc is { IsGroupSeat: true, SeatsBefore: 0 } ? 1 : 0),
        new(GoalKind.TieBreak, arc => arc.IsGroupSeat ? arc.SeatsBefore : 0),
        new(GoalKind.TieBreak, arc => arc.GroupDraw),
    ];

    private static FlowGoal CountOf(Func<FlowArc, bool> isCounted) => new(GoalKind.Count, arc => isCounted(arc) ? 1 : 0);

    private static FlowGoal MostOf(Func<FlowArc, bool> isCounted) => new(GoalKind.Reward, arc => isCounted(arc) ? -1 : 0);
}
