using TopicBot.Assigning.Courses;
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
            return [FlowGoal.CountOf(_ => false)];
        }

        List<FlowGoal> goals = [];
        if (course.Students.Any(student => student.Kept.Length > 0))
        {
            goals.Add(course.HasSeveralPlaces ? FlowGoal.MostOf(arc => arc.IsKept) : FlowGoal.CountOf(arc => arc.IsMove));
        }

        if (course.Depth == SearchDepth.Admission)
        {
            return [.. goals, .. ForAdmission(course)];
        }

        if (course.HasSeveralPlaces && network.Arcs.Exists(arc => arc.From == FlowNetwork.Hub && arc.Least < arc.Most))
        {
            goals.Add(FlowGoal.CountOf(arc => arc.From == FlowNetwork.Hub));
        }

        goals.AddRange(new RankGoalFactory(course, network, ofOtherRoles: false).Goals());
        if (course.Policy.Roles.Count > 1)
        {
            goals.AddRange(new RankGoalFactory(course, network, ofOtherRoles: true).Goals());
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

    /// <summary>The fewest who wait, in all and then class by class; then those who ranked nothing; then the lot.</summary>
    private static IEnumerable<FlowGoal> ForAdmission(IndexedCourse course)
    {
        var byClass = course.Students.CountBy(student => student.PriorityClass)
            .OrderBy(each => each.Key)
            .SkipLast(1)
            .Select(each => new ClassCost(each.Key, Most: each.Value));
        return
        [
            FlowGoal.CountOf(arc => arc.IsWaiting),
            .. ClassBlender.Blend(byClass, GoalKind.Count, arc => arc.IsWaiting ? 1 : 0),
            FlowGoal.CountOf(arc => arc.DeniesClaim),
            new(GoalKind.TieBreak, arc => arc.IsWaiting ? arc.LotDraw : 0),
        ];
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
}
