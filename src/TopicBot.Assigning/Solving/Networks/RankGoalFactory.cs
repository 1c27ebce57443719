using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// Lists the goals about ranks in the first role, or in the others: for each priority class, its shield and objective.
/// </summary>
internal sealed class RankGoalFactory
{
    private readonly IndexedCourse course;
    private readonly FlowNetwork network;
    private readonly bool ofOtherRoles;
    private readonly long[] unitCosts;
    private readonly bool areWeightsEqual;

    public RankGoalFactory(IndexedCourse course, FlowNetwork network, bool ofOtherRoles)
    {
        this.course = course;
        this.network = network;
        this.ofOtherRoles = ofOtherRoles;
        var worstRank = network.Arcs.Select(RankOf).Append(1).Max();
        unitCosts = WeightScaler.UnitCosts(course.Topics, RankScore.CostOf(worstRank, Objective));
        areWeightsEqual = Array.TrueForAll(unitCosts, unit => unit == 1);
    }

    private Objective Objective => course.Policy.Objective;

    public IEnumerable<FlowGoal> Goals() => course.PriorityClasses > 1 ? ClassByClass() : ForClass(0, network.Arcs);

    private List<FlowGoal> ClassByClass()
    {
        var arcs = network.Arcs.Where(arc => RankOf(arc) > 0).ToLookup(arc => arc.PriorityClass);
        var sizes = course.Students.CountBy(student => student.PriorityClass).ToDictionary();
        List<FlowGoal> goals = [];

        // For a class of one place, the shield and every objective come down to its rank.
        List<ClassCost> singles = [];
        foreach (var own in arcs.OrderBy(own => own.Key))
        {
            if (sizes[own.Key] == 1 && areWeightsEqual && !course.HasSeveralPlaces)
            {
                singles.Add(new(own.Key, Most: own.Max(RankOf)));
                continue;
            }

            goals.AddRange([.. ClassBlender.Blend(singles, GoalKind.Cost, arc => RankOf(arc)), .. ForClass(own.Key, own)]);
            singles.Clear();
        }

        goals.AddRange(ClassBlender.Blend(singles, GoalKind.Cost, arc => RankOf(arc)));
        return goals.Count > 0 ? goals : [FlowGoal.CountOf(_ => false)];
    }

    /// <param name="arcs">At least those that cost the class anything.</param>
    private IEnumerable<FlowGoal> ForClass(int priorityClass, IEnumerable<FlowArc> arcs)
    {
        bool BreaksShield(FlowArc arc) =>
            arc.BreaksShield && arc.IsOtherRole == ofOtherRoles && arc.PriorityClass == priorityClass;

        var objective = ForObjective(arcs, rankOf: arc => arc.PriorityClass == priorityClass ? RankOf(arc) : 0);
        return arcs.Any(BreaksShield) ? objective.Prepend(FlowGoal.CountOf(BreaksShield)) : objective;
    }

    private IEnumerable<FlowGoal> ForObjective(IEnumerable<FlowArc> arcs, Func<FlowArc, int> rankOf)
    {
        // The count at rank 1 follows from the others, unless those who ranked can have more places or fewer.
        var firstCounted = course.HasSeveralPlaces ? 1 : 2;
        var ranks = arcs.Select(rankOf).Where(rank => rank >= firstCounted).Distinct().Order();
        var counts = Objective switch
        {
            Objective.Fairest => ranks.Reverse().Select(rank => FlowGoal.CountOf(arc => rankOf(arc) == rank)),
            Objective.Firsts when course.HasSeveralPlaces => ranks.Select(rank => FlowGoal.MostOf(arc => rankOf(arc) == rank)),
            Objective.Firsts => ranks.Select(rank => FlowGoal.CountOf(arc => rankOf(arc) >= rank)),
            _ => [],
        };

        if (Objective is Objective.Fairest or Objective.Firsts && areWeightsEqual)
        {
            return counts.Append(FlowGoal.CountOf(_ => false));
        }

        long RankCost(FlowArc arc) => rankOf(arc) == 0 ? 0 : RankScore.CostOf(arc.Rank, Objective) * unitCosts[arc.Topic];

        return counts.Append(new(GoalKind.Cost, RankCost));
    }

    private int RankOf(FlowArc arc) => arc.IsOtherRole == ofOtherRoles ? arc.Rank : 0;
}
