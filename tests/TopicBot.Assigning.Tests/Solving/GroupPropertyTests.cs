using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

/// <summary>Group sizes, several groups a topic and teams, drawn together with every other rule.</summary>
public sealed class GroupPropertyTests
{
    [Fact]
    public void Solve_RandomCourses_EqualsBruteForce()
    {
        HashSet<(bool HasTeam, bool HasSecondGroup)> seen = [];
        RandomCourses.ForAllWithGroups(300, (course, _) =>
        {
            if (AssertBest(course, keep: null) is { } places)
            {
                seen.Add((course.Teams().Any(), places.Any(place => place.Group > 1)));
                Assert.All(places.Groups, group => Assert.InRange(group.Number, 1, places.GroupsOn(group.Topic).Count()));
            }
        });

        Assert.Equal(4, seen.Count);
    }

    [Fact]
    public void Solve_KeepingEarlierGroups_MovesTheFewestAndIsBestWithinThat() =>
        RandomCourses.ForAllWithGroups(150, (course, random) => AssertBest(course, RandomCourses.EarlierGroups(course, random)));

    [Fact]
    public void Solve_KeepingItsOwnResultUnderAnotherSeed_MovesNobody() => ForSolved(100, (course, earlier, _) =>
        Assert.Equal(earlier.Places, (course with { Seed = "new" }).Solved(Untimed with { Keep = earlier.Allocation }).Places));

    [Fact]
    public void Solve_ReorderedRelabelledAndByAnyMethod_GivesTheSameGroups() => ForSolved(100, (course, first, random) =>
    {
        var students = course.Students.Select(student => student with { Team = student.Team?.Insert(0, $"{student.Team[1]}") });
        var menu = course.Menu with { Topics = random.Shuffled(course.Menu.Topics) };
        var shuffled = (course with { Menu = menu, Students = random.Shuffled(students) }).WithRankingsOnMenu();

        Assert.Equal(CourseFingerprint.Of(course), CourseFingerprint.Of(course with { Students = [.. students] }));
        Assert.All(Enum.GetValues<SolveMethod>(), method => Assert.Equal(
            first.Allocation,
            new AssignmentSearch(shuffled, SearchDepth.Lot, EndlessBudget) { Method = method }.Run().Assignment.Allocation));
    });

    [Fact]
    public void FindClash_RandomCourses_IsRightAndEachCureWorks() => RandomCourses.ForAllWithGroups(150, (course, _) =>
    {
        var clash = ClashFinder.FindClash(course, EndlessBudget);

        Assert.Equal(BruteForce.IsPossible(course), clash is null);
        if (clash is not null)
        {
            Assert.NotEmpty(clash.Cures);
            Assert.All(clash.Cures, cure => Assert.True(PlacesBruteForce.Allows(cure.Cured, cure.Cured.Solved())));
            Assert.All(clash.Cures, cure => Assert.Same(cure.Cured.Menu, cure.Cured.Menu.SizedBy(cure.Cured.Policy)));
        }
    });

    [Fact]
    public void Check_RandomAllocations_AgreesWithBruteForce() => RandomCourses.ForAllWithGroups(300, (course, random) =>
    {
        string AnyGroup() => PickOf(random.Shuffled(course.Menu.Topics)[0].Code, random.GetItems([1, 1, 1, 2, 3], 1)[0]);
        for (var attempt = 0; attempt < 20; attempt++)
        {
            var picks = course.Students.ToDictionary(student => student.Id, _ => AnyGroup());

            Assert.Equal(BruteForce.Broken(course, picks).Any(), RuleChecker.Check(course, picks.ToAllocation()).Count > 0);
        }
    });

    [Fact]
    public void Explain_RandomCourses_CallsATopicRuledOutOrATieJustWhereItIs() => ForSolved(200, (course, assignment, _) =>
    {
        var actual = new ReferenceScore(course, assignment.ByStudent());
        foreach (var student in course.Students)
        {
            foreach (var reason in WhyNotExplainer.Explain(course, assignment, student.Id, Untimed))
            {
                var withTopic = BruteForce.Best(course with { Rules = [.. course.Rules, Pin(student.Id, reason.Topic)] });

                Assert.Equal(withTopic is null, reason.Kind == ReasonKind.Rule);
                Assert.Equal(withTopic?.IsWorseThan(actual) == false, reason.Kind is ReasonKind.Lot or ReasonKind.EvenTeams);
                Assert.DoesNotContain(reason.Rules, rule => rule.Students.Count > 0);
            }
        }
    });

    private static void ForSolved(int count, Action<Course, Assignment, Random> check) =>
        RandomCourses.ForAllWithGroups(count, (course, random) =>
        {
            if (Search(course, keep: null) is { } assignment)
            {
                check(course, assignment, random);
            }
        });

    // Not through CourseSolver, which would spend most of the time on explaining the impossible ones.
    private static Assignment Search(Course course, Allocation keep) =>
        new AssignmentSearch(course.WithRankingsOnMenu(), SearchDepth.Lot, EndlessBudget) { Keep = keep }.Run().Assignment;

    private static Allocation AssertBest(Course course, Dictionary<string, string> keep)
    {
        var assignment = Search(course, keep?.ToAllocation());
        var score = assignment is null ? null : new ReferenceScore(course, assignment.ByStudent(), keep);

        Assert.Equal(BruteForce.Best(course, keep)?.MeasuresAndCrowding, score?.MeasuresAndCrowding);
        Assert.True(assignment is null || (assignment.IsProven && !BruteForce.Broken(course, assignment.ByStudent()).Any()));
        return assignment?.Allocation;
    }
}
