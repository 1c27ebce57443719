using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Tests.Support;
using TopicBot.Assigning.Wording;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Checking;

public sealed class RuleCheckerTests
{
    private static readonly Student Ann = Student("Ann");
    private static readonly Student Bob = Student("Bob");
    private static readonly Topic[] Reds = [.. Topics(2).Select(topic => topic with { Theme = "Red", Supervisor = "Kay" })];

    [Fact]
    public void Check_RandomAssignments_ObjectsExactlyWhenARuleIsBroken() => RandomCourses.ForAll(200, (course, random) =>
    {
        foreach (var picks in random.Shuffled(BruteForce.All(course)).Take(30))
        {
            var arePrivate = BruteForce.Broken(course, picks)
                .Select(rule => rule.Kind is RuleKind.Personal or RuleKind.Veto);

            Assert.Equal(
                arePrivate.ToHashSet(),
                RuleChecker.Check(course, picks.ToAllocation()).Select(violation => violation.IsPrivate).ToHashSet());
        }
    });

    [Fact]
    public void Check_EachRuleOfTheMenuBroken_SaysWhichAndNamesNobody()
    {
        (bool IsPrivate, string Description)[] found =
        [
            Only(Course("A B", Ann, Bob), "A"),
            Only(Course("A B", Ann, Bob), "A Withdrawn"),
            Only(Course("A B", Ann, Bob), "A A"),
            Only(Course([Topic("A", seats: 0)], Ann), "A"),
            Only(Course([Topic("A", 4, minSeats: 3)], Ann, Bob), "A A"),
            Only(Course([Topic("A"), new("B", "Beta") { Required = true }], Ann), "A"),
            Only(Course([.. Reds, Topic("A")], Ann).With(new Theme("Red", Required: true)), "A"),
            Only(Course(Reds, Ann, Bob).With(new Theme("Red", Max: 1)), "T1 T2"),
            Only(Course(Reds, Ann, Bob).With(new Supervisor("Kay", Max: 1)), "T1 T2"),
        ];

        Assert.All(found, violation => Assert.False(violation.IsPrivate));
        Assert.Equal(
            [
                "There is no topic on the menu for 1 student.",
                "There is no topic on the menu for 1 student.",
                "A has 1 seat, too few for 2 students.",
                "A has no seats.",
                "A needs at least 3 students, not 2.",
                "Beta (B) is required, so somebody must have it.",
                "The theme Red is required, so somebody must have one of its topics.",
                "The theme Red allows 1 topic, not 2.",
                "Kay takes at most 1 student, not 2.",
            ],
            found.Select(violation => violation.Description));
    }

    [Fact]
    public void Check_EachRuleAboutPeopleBroken_SaysWhichInPrivate()
    {
        var course = Course(Topics(2, seats: 2), Ann, Bob);
        (bool IsPrivate, string Description)[] found =
        [
            Only(course.With(Pin("Ann", "T2")), "T1 T1"),
            Only(course.With(Forbid("Bob", "T1")), "T1 T1"),
            Only(course.With(Together("Ann", "Bob")), "T1 T2"),
            Only(course.With(Apart("Ann", "Bob")), "T1 T1"),
            Only(course with { Students = [Ann with { Vetoes = ["T1"] }] }, "T1"),
        ];

        Assert.All(found, violation => Assert.True(violation.IsPrivate));
        Assert.Equal(
            [
                "Ann must get T2.",
                "Bob must not get T1.",
                "Ann and Bob must get the same topic.",
                "Ann and Bob must get different topics.",
                "Ann vetoed T1.",
            ],
            found.Select(violation => violation.Description));
    }

    [Fact]
    public void Check_SomeoneWhoLeft_HoldsNoSeat() =>
        Assert.Empty(RuleChecker.Check(Course("A", Ann), new([new("Ann", "A"), new("Left", "A")])));

    [Fact]
    public void Check_AStudentWithTwoPlaces_Objects()
    {
        var violations = RuleChecker.Check(Course("A B", Ann), new([new("Ann", "A"), new("Ann", "B")]));

        Assert.Equal([new RuleViolation(ViolationKind.SeveralPlaces) { Actual = 1 }], violations);
    }

    [Fact]
    public void Check_TwoAllocations_GivesEqualViolationsExactlyWhenTheyReadTheSame() =>
        RandomCourses.ForAll(200, (course, random) =>
        {
            var violations = random.Shuffled(BruteForce.All(course)).Take(30)
                .SelectMany(picks => RuleChecker.Check(course, picks.ToAllocation()))
                .ToList();

            Assert.Equal(violations.DistinctBy(violation => ViolationText.Describe(violation, course)), violations.Distinct());
        });

    [Fact]
    public void Describe_WithNoStudentsAndTheTopicGone_CallsItByItsCode()
    {
        var violation = Assert.Single(Check(Course([new Topic("A", "Alpha")], Ann, Bob), "A A"));

        Assert.Equal("A has 1 seat, too few for 2 students.", ViolationText.Describe(violation, Course("B")));
    }

    private static IReadOnlyList<RuleViolation> Check(Course course, string codes) =>
        RuleChecker.Check(course, new(course.Students.Zip(codes.Split(' '), (student, code) => new Place(student.Id, code))));

    private static (bool IsPrivate, string Description) Only(Course course, string codes)
    {
        var violation = Assert.Single(Check(course, codes));
        return (violation.IsPrivate, ViolationText.Describe(violation, course));
    }
}
