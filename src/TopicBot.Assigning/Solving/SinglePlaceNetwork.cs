using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Solving.SideRules;

namespace TopicBot.Assigning.Solving;

/// <summary>A course in which every student has one place.</summary>
internal sealed class SinglePlaceNetwork : ICourseNetwork
{
    private readonly NetworkLimits limits;
    private readonly MenuNetwork menu;
    private readonly StudentNetwork students;
    private readonly TeamNetwork teams;

    public SinglePlaceNetwork(IndexedCourse course, NetworkLimits limits)
    {
        this.limits = limits;
        var network = new FlowNetwork();
        network.Arcs.EnsureCapacity(LikelyArcCount(course, limits));
        menu = new(network, course, course.Students.Length, limits);
        var waiting = WaitingNetwork.For(network, course);
        students = new(network, course, menu, waiting, limits);
        teams = new(network, course, menu, waiting, limits);
        ISideRule[] sideRules = [.. SideRuleFactory.ForTeams(course, teams), .. SideRuleFactory.ForMenu(course, menu)];
        Problem = new(network, GoalFactory.For(course, network), sideRules)
        {
            ImpliedRules = SideRuleFactory.ImpliedBy(course, menu, course.Source.FirstRolePlaces()),
            ExceedsLimits = flow => students.ExceedsLimits(flow) || menu.ExceedsLimits(flow) || teams.ExceedsLimits(flow),
        };
    }

    public FlowProblem Problem { get; }

    public IEnumerable<Place> PlacesIn(int[] flow) =>
        menu.PlacesOf(teams.ArrivalsIn(flow).Concat(students.ArrivalsIn(flow)), flow);

    public bool HasTrueRanks(int[] flow) => !students.ExceedsLimits(flow) && teams.HasTrueRanks(flow);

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

        var spelledOut = limits.SpelledOutTeams.Union(teams.TeamsToSpellOut(flow));
        if (spelledOut.Count > limits.SpelledOutTeams.Count)
        {
            return limits with { SpelledOutTeams = spelledOut };
        }

        var wronglyGiven = students.ArrivalsIn(flow)
            .Where(arrival => arrival.Students[0].BarredTopics.Contains(arrival.Topic))
            .Select(arrival => arrival.Topic);
        var guarded = limits.GuardedTopics.Union(wronglyGiven);
        if (guarded.Count > limits.GuardedTopics.Count)
        {
            return limits with { GuardedTopics = guarded };
        }

        return null;
    }

    /// <summary>A list of millions that grew by doubling would leave as much garbage again.</summary>
    private static int LikelyArcCount(IndexedCourse course, NetworkLimits limits) =>
        course.Students.Sum(student => Math.Min(student.Ranking.Count, limits.Tiers) + 2) + (3 * course.Topics.Length);
}
