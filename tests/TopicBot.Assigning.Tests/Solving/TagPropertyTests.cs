using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Tests.Support;
using TopicBot.Assigning.Wording;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

/// <summary>Eligibility, quotas, priority and the waiting list, drawn together with every other rule.</summary>
public sealed class TagPropertyTests
{
    private static readonly NetworkLimits WithPools = new(Tiers: 2, SeatFactor: 1) { MostArcsWithoutPools = 0 };

    [Fact]
    public void Solve_RandomCourses_EqualsBruteForce()
    {
        HashSet<(bool HasQuota, bool HasPriorities, bool HasTeam, bool SomeWait)> seen = [];
        RandomCourses.ForAllWithTags(300, (course, _) =>
        {
            if (AssertBest(course, keep: null) is { } best)
            {
                seen.Add((course.Policy.Quotas.Count > 0, course.HasPriorities(), course.Teams().Any(), best.Waiting.Count > 0));
            }
        });

        Assert.Equal(16, seen.Count);
    }

    [Fact]
    public void Solve_KeepingAnEarlierResult_MovesTheFewestAndIsBestWithinThat() =>
        RandomCourses.ForAllWithTags(80, (course, random) => AssertBest(course, course.HasSeveralPlaces()
            ? RandomCourses.EarlierPlaces(course, random)
            : RandomCourses.EarlierGroups(course, random).ToAllocation()));

    [Fact]
    public void Solve_KeepingItsOwnResultUnderAnotherSeed_MovesNobody() => ForSolved(100, (course, earlier, _) =>
        Assert.Equal(earlier.Places, (course with { Seed = "new" }).Solved(Untimed with { Keep = earlier.Allocation }).Places));

    [Fact]
    public void Solve_ReorderedAndByAnyMethod_GivesTheSamePlacesAndWaitingList() => ForSolved(100, (course, first, random) =>
    {
        var shuffled = course with
        {
            Menu = course.Menu with { Topics = random.Shuffled(course.Menu.Topics) },
            Students = random.Shuffled(course.Students.Select(each => each with { Tags = new(each.Tags.Reverse()) })),
            Policy = course.Policy with { Quotas = new(course.Policy.Quotas.Reverse()) },
        };

        foreach (var method in Enum.GetValues<SolveMethod>())
        {
            var search = new AssignmentSearch(shuffled.WithRankingsOnMenu(), SearchDepth.Lot, EndlessBudget) { Method = method };
            var again = search.Run().Assignment;

            Assert.Equal(first.Allocation, again.Allocation);
            Assert.Equal(first.Waiting, again.Waiting);
        }
    });

    [Fact]
    public void Solve_WithOtherRankings_LeavesTheSameStudentsWaiting() => ForSolved(200, (course, first, random) =>
    {
        var codes = course.Menu.Topics.Select(topic => topic.Code).ToList();
        Student Reranked(Student student) => student.Ranking.Codes.Any(codes.Contains)
            ? student with { Ranking = Ranking.InOrder(random.Shuffled(codes).Take(random.Next(codes.Count) + 1)) }
            : student;

        if (first.Waiting.Count > 0)
        {
            Assert.Equal(first.Waiting, (course with { Students = [.. course.Students.Select(Reranked)] }).Solved().Waiting);
        }
    });

    [Fact]
    public void FindClash_RandomCourses_IsRightAndEachCureWorks() => RandomCourses.ForAllWithTags(70, (course, _) =>
    {
        var clash = ClashFinder.FindClash(course, EndlessBudget);

        Assert.Equal(new PlacesBruteForce(course).Valid().Any(), clash is null);
        if (clash is not null)
        {
            Assert.NotEmpty(clash.Cures);
            Assert.Distinct(clash.Cures.Select(cure => cure.Label));
            Assert.Distinct(clash.Cures.Select(cure => cure.Key));
            Assert.All(clash.Cures, cure => Assert.True(PlacesBruteForce.Allows(cure.Cured, cure.Cured.Solved())));
        }
    });

    [Fact]
    public void Check_PlacesNearAValidResult_AgreesWithBruteForce()
    {
        HashSet<ViolationKind> seen = [];
        ForSolved(200, (course, assignment, random) =>
        {
            var reference = new PlacesBruteForce(course);
            var student = course.Students[random.Next(course.Students.Count)];
            foreach (var places in random.Shuffled(reference.AllOf(student).Where(places => places.Length <= 2)).Take(30))
            {
                var changed = assignment.Allocation.Replace(assignment.Allocation.PlacesOf(student.Id), places);
                var violations = RuleChecker.Check(course, changed);

                // With several places each, the checker lets rules about people pass over whoever has none.
                var isJudged = !course.HasSeveralPlaces() || changed.Students.Count() == course.Students.Count;
                Assert.True(!isJudged || reference.IsValid([.. changed]) == (violations.Count == 0));
                Assert.All(violations, violation => Assert.EndsWith(".", ViolationText.Describe(violation, course)));
                seen.UnionWith(violations.Select(violation => violation.Kind));
            }
        });

        Assert.Empty(Enum.GetValues<ViolationKind>().Where(kind => kind >= ViolationKind.NotEligible).Except(seen));
    }

    private static void ForSolved(int count, Action<Course, Assignment, Random> check) =>
        RandomCourses.ForAllWithTags(count, (course, random) =>
        {
            if (Search(course, keep: null, NetworkLimits.Initial) is { } assignment)
            {
                check(course, assignment, random);
            }
        });

    private static Assignment Search(Course course, Allocation keep, NetworkLimits limits) =>
        new AssignmentSearch(course.WithRankingsOnMenu(), SearchDepth.Lot, EndlessBudget) { Keep = keep, InitialLimits = limits }
            .Run().Assignment;

    /// <summary>Who waits goes by lot, so ranks are set against the assignments that leave the same students waiting.</summary>
    private static Assignment AssertBest(Course course, Allocation keep)
    {
        var reference = new PlacesBruteForce(course, keep);
        var valid = reference.Valid().ToList();
        var bestAdmission = valid.Select(reference.Admission).Min(PlacesBruteForce.InOrder);
        Assignment assignment = null;
        foreach (var limits in new[] { WithPools, NetworkLimits.Initial })
        {
            assignment = Search(course, keep, limits);
            Assert.Equal(valid.Count == 0, assignment is null);
            if (assignment is null)
            {
                continue;
            }

            Place[] places = [.. assignment.Allocation];
            var rivals = valid.Where(other => reference.Waiting(other).SequenceEqual(assignment.Waiting.Order()));

            Assert.True(assignment.IsProven && reference.IsValid(places));
            Assert.Equal(reference.Waiting(places), assignment.Waiting.Order());
            Assert.Equal(bestAdmission, reference.Admission(places));
            Assert.Equal(rivals.Select(reference.Score).Min(PlacesBruteForce.InOrder), reference.Score(places));
        }

        return assignment;
    }
}
