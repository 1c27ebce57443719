using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Solving.SideRules;

namespace TopicBot.Assigning.Solving;

/// <summary>A course as a flow problem, and the way back from a flow to who gets what.</summary>
internal sealed class CourseNetwork
{
    private readonly IndexedCourse course;
    private readonly NetworkLimits limits;
    private readonly MenuNetwork menu;
    private readonly StudentNetwork students;

    public CourseNetwork(IndexedCourse course, NetworkLimits limits)
    {
        this.course = course;
        this.limits = limits;
        var network = new FlowNetwork();
        menu = new(network, course, course.Students.Length, limits);
        students = new(network, course, menu, limits);
        ISideRule[] sideRules =
        [
            .. SideRuleFactory.ForStudents(course, network, students),
            .. SideRuleFactory.ForMenu(course, menu),
        ];
        Problem = new(network, GoalFactory.For(course, network), sideRules)
        {
            ExceedsLimits = flow => students.ExceedsLimits(flow) || menu.ExceedsLimits(flow),
        };
    }

    public FlowProblem Problem { get; }

    public Dictionary<string, string> TopicByStudent(int[] flow) =>
        students.SeatsIn(flow).ToDictionary(seat => seat.Student.Id, seat => course.Topics[seat.Topic].Code);

    /// <returns>Null if the flow is within the present limits.</returns>
    public NetworkLimits? WiderLimitsFor(int[] flow)
    {
        if (students.ExceedsLimits(flow))
        {
            return limits with { Tiers = limits.Tiers * NetworkLimits.Growth };
        }

        if (menu.ExceedsLimits(flow))
        {
            return limits with { KnownLoads = limits.KnownLoads.SetItems(menu.OverflowingLoads(flow)) };
        }

        var wronglyGiven = students.SeatsIn(flow)
            .Where(seat => seat.Student.BarredTopics.Contains(seat.Topic))
            .Select(seat => seat.Topic);
        var guarded = limits.GuardedTopics.Union(wronglyGiven);
        if (guarded.Count > limits.GuardedTopics.Count)
        {
            return limits with { GuardedTopics = guarded };
        }

        return null;
    }
}
