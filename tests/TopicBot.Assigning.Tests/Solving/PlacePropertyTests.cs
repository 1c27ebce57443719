using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Tests.Support;
using TopicBot.Assigning.Wording;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

/// <summary>Several topics each, roles, dates, days away and the gap, drawn together with every other rule.</summary>
public sealed class PlacePropertyTests
{
    private static readonly NetworkLimits WithPools = new(Tiers: 2, SeatFactor: 1) { MostArcsWithoutPools = 0 };

    [Fact]
    public void Solve_RandomCourses_EqualsBruteForce()
    {
        HashSet<(bool HasTeam, bool HasOtherRole)> seen = [];
        RandomCourses.ForAllWithPlaces(300, (course, _) =>
        {
            if (AssertBest(course, keep: null) is { } places)
            {
                seen.Add((course.Teams().Any(), places.Any(place => !place.IsFirstRole)));
            }
        });

        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void Solve_KeepingEarlierPlaces_LosesTheFewestAndIsBestWithinThat() =>
        RandomCourses.ForAllWithPlaces(150, (course, random) => AssertBest(course, RandomCourses.EarlierPlaces(course, random)));

    [Fact]
    public void Solve_OneTopicEachWithDaysAway_EqualsBruteForce() => RandomCourses.ForAllWithPlaces(100, (course, _) =>
    {
        var policy = course.Policy with { TopicsEach = null, Roles = RoleList.None };
        var students = course.Students.Select(student => student with { PastPlaces = [], HasLeft = false });

        AssertBest(course with { Policy = policy, Students = [.. students], Rules = [] }, keep: null);
    });

    [Fact]
    public void Solve_KeepingItsOwnResultUnderAnotherSeed_MovesNobody() => ForSolved(80, (course, earlier, _) =>
        Assert.Equal(earlier.Places, (course with { Seed = "new" }).Solved(Untimed with { Keep = earlier.Allocation }).Places));

    [Fact]
    public void Solve_ReorderedAndByAnyMethod_GivesTheSamePlaces() => ForSolved(80, (course, first, random) =>
    {
        var roles = course.Policy.Roles;
        var shuffled = course with
        {
            Menu = course.Menu with { Topics = random.Shuffled(course.Menu.Topics) },
            Students = random.Shuffled(course.Students),
            Policy = course.Policy with { Roles = new(roles.Take(1).Concat(roles.Skip(1).Reverse())) },
        };

        Assert.All(Enum.GetValues<SolveMethod>(), method => Assert.Equal(
            first.Allocation,
            new AssignmentSearch(shuffled.WithRankingsOnMenu(), SearchDepth.Lot, EndlessBudget) { Method = method }
                .Run().Assignment.Allocation));
    });

    [Fact]
    public void FindClash_RandomCourses_IsRightAndEachCureWorks() => RandomCourses.ForAllWithPlaces(120, (course, _) =>
    {
        var clash = ClashFinder.FindClash(course, EndlessBudget);

        Assert.Equal(new PlacesBruteForce(course).Valid().Any(), clash is null);
        if (clash is not null)
        {
            Assert.NotEmpty(clash.Cures);
            Assert.Distinct(clash.Cures.Select(cure => cure.Label));
            Assert.All(clash.Cures, cure => Assert.True(PlacesBruteForce.Allows(cure.Cured, cure.Cured.Solved())));
        }
    });

    [Fact]
    public void SizesFor_AMenuThatAClassFits_IncludesThatClass() => ForSolved(200, (course, _, _) =>
    {
        if (course.Students.All(student => student is { HasLeft: false, PastPlaces: [] }))
        {
            var sizes = ClashFinder.SizesFor(course.Menu, course.Policy, EndlessBudget);
            Assert.InRange(course.Students.Count, sizes.Least, sizes.Most);
        }
    });

    [Fact]
    public void Check_PlacesNearAValidResult_AgreesWithBruteForce()
    {
        HashSet<ViolationKind> seen = [];
        ForSolved(300, (course, assignment, random) =>
        {
            var reference = new PlacesBruteForce(course);
            var student = course.Students[0];
            var own = random.Shuffled(reference.AllOf(student).Where(places => places.Length is > 0 and <= 3)).Take(30);
            var twice = assignment.Allocation.PlacesOf(student.Id).Take(1).Select(place => place with { Role = "scribe" });
            var hasScribe = course.Policy.Roles.Count == 3;
            foreach (var places in own.Append([.. assignment.Allocation.PlacesOf(student.Id).Union(hasScribe ? twice : [])]))
            {
                var changed = assignment.Allocation.Replace(assignment.Allocation.PlacesOf(student.Id), places);
                var violations = RuleChecker.Check(course, changed);
                var isPlaced = changed.Students.Count() == course.Students.Count;

                Assert.True(!isPlaced || reference.IsValid([.. changed]) == (violations.Count == 0));
                Assert.All(violations, violation => Assert.EndsWith(".", ViolationText.Describe(violation, course)));
                seen.UnionWith(violations.Select(violation => violation.Kind));
            }
        });

        var ofPlaces = Enum.GetValues<ViolationKind>()
            .Where(kind => kind is > ViolationKind.Veto and < ViolationKind.NotEligible);
        Assert.Equal([ViolationKind.UnknownRole], ofPlaces.Except(seen));
    }

    [Fact]
    public void Explain_RandomCourses_CallsAPlaceRuledOutOrATieJustWhereItIs() => ForSolved(120, (course, assignment, _) =>
    {
        var actual = new PlacesBruteForce(course).Score([.. assignment.Allocation]);
        foreach (var student in course.Students)
        {
            var reasons = WhyNotExplainer.Explain(course, assignment, student.Id, Untimed);
            foreach (var reason in reasons.Where(reason => reason.Role is null || assignment.Allocation.HasTopic(reason.Topic)))
            {
                var pin = Pin(student.Id, reason.Topic) with { Role = reason.Role };
                var withPlace = new PlacesBruteForce(course with { Rules = [.. course.Rules, pin] }).Best();

                Assert.Equal(withPlace is null, reason.Kind == ReasonKind.Rule);
                Assert.Equal(
                    withPlace?.SkipLast(1).SequenceEqual(actual.SkipLast(1)) == true,
                    reason.Kind is ReasonKind.Lot or ReasonKind.EvenTeams);
                Assert.NotEqual(ReasonKind.Unknown, reason.Kind);
                Assert.DoesNotContain(reason.Rules, rule => rule.Students.Count > 0);
            }
        }
    });

    private static void ForSolved(int count, Action<Course, Assignment, Random> check) =>
        RandomCourses.ForAllWithPlaces(count, (course, random) =>
        {
            if (Search(course, keep: null, NetworkLimits.Initial) is { } assignment)
            {
                check(course, assignment, random);
            }
        });

    private static Assignment Search(Course course, Allocation keep, NetworkLimits limits) =>
        new AssignmentSearch(course.WithRankingsOnMenu(), SearchDepth.Lot, EndlessBudget) { Keep = keep, InitialLimits = limits }
            .Run().Assignment;

    /// <summary>Both as a small course is solved, and through the pools of a large one.</summary>
    private static Allocation AssertBest(Course course, Allocation keep)
    {
        var reference = new PlacesBruteForce(course, keep);
        var best = reference.Best();
        Assignment assignment = null;
        foreach (var limits in new[] { WithPools, NetworkLimits.Initial })
        {
            assignment = Search(course, keep, limits);
            Place[] places = [.. assignment?.Allocation ?? Allocation.Empty];

            Assert.Equal(best, assignment is null ? null : reference.Score(places));
            Assert.True(assignment is null || (assignment.IsProven && reference.IsValid(places)));
        }

        return assignment?.Allocation;
    }
}
