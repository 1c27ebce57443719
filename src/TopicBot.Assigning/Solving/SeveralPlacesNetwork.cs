using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Solving.SideRules;

namespace TopicBot.Assigning.Solving;

/// <summary>A course in which students have several places, perhaps in roles.</summary>
internal sealed class SeveralPlacesNetwork : ICourseNetwork
{
    private readonly IndexedCourse course;
    private readonly NetworkLimits limits;
    private readonly MenuNetwork menu;
    private readonly PlaceNetwork places;

    public SeveralPlacesNetwork(IndexedCourse course, NetworkLimits limits)
    {
        this.course = course;
        this.limits = limits;
        var network = new FlowNetwork();
        menu = new(network, course, course.Students.Length, limits);
        var roles = new RoleNetwork(network, course, menu);
        places = new(network, course, menu, roles, limits);

        ISideRule[] sideRules =
        [
            .. PlaceRuleFactory.ForStudents(course, places),
            .. SideRuleFactory.ForMenu(course, menu),
            .. PlaceRuleFactory.ForRoles(course, menu, roles),
            .. places.Pools.Any() ? PlaceRuleFactory.ForPools(course, roles) : [],
        ];
        Problem = new(network, GoalFactory.For(course, network), sideRules)
        {
            ImpliedRules = SideRuleFactory.ImpliedBy(course, menu, course.Source.FirstRolePlaces()),
            ExceedsLimits = flow => !HasTrueRanks(flow) || menu.ExceedsLimits(flow),
        };
    }

    public FlowProblem Problem { get; }

    public IEnumerable<Place> PlacesIn(int[] flow)
    {
        var dealt = Deal(flow);
        if (dealt.Unseated.Count > 0)
        {
            return [];
        }

        var byIsFirstRole = dealt.Arrivals.ToLookup(arrival => arrival.Role == 0);
        List<Place> inFirstRole = [.. menu.PlacesOf(byIsFirstRole[true], flow)];
        var firstGroups = inFirstRole.GroupBy(place => place.Topic)
            .ToDictionary(on => on.Key, on => on.Min(place => place.Group));

        Place InOtherRole(TopicArrival arrival)
        {
            var code = course.Topics[arrival.Topic].Code;
            return Place.In(new(code, firstGroups[code]), arrival.Students[0].Id, course.Policy.Roles.KeyAt(arrival.Role));
        }

        return [.. inFirstRole, .. byIsFirstRole[false].Select(InOtherRole)];
    }

    public bool HasTrueRanks(int[] flow) => !places.Pools.Any(pool => pool.IsStandIn && pool.StudentsIn(flow).Any());

    public NetworkLimits? WiderLimitsFor(int[] flow)
    {
        if (!HasTrueRanks(flow))
        {
            return limits with { Tiers = limits.Tiers * NetworkLimits.Growth };
        }

        if (menu.ExceedsLimits(flow))
        {
            return limits with { KnownLoads = limits.KnownLoads.SetItems(menu.OverflowingLoads(flow)) };
        }

        var unseated = Deal(flow).Unseated;
        if (unseated.Count == 0)
        {
            return null;
        }

        // Others tend to take their turn, so ever more are spelled out at once, and the solves stay few.
        var pooled = places.Pools.SelectMany(pool => pool.StudentsIn(flow));
        var couldBePooled = places.Pools.SelectMany(pool => pool.Entries).Select(entry => entry.Student);
        var next = unseated.Union(pooled).Union(couldBePooled).Take(unseated.Count + limits.SpelledOutStudents.Count);
        return limits with { SpelledOutStudents = limits.SpelledOutStudents.Union(next) };
    }

    private PoolDealer Deal(int[] flow) => new(course, places.DirectArrivalsIn(flow), places.Pools, Problem.Network, flow);
}
