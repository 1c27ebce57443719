using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Tests.Support;
using TopicBot.Assigning.Wording;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Checking;

public sealed class TagRuleCheckerTests
{
    private static readonly Student[] Class =
        [Student("Ann").Tagged("Back End"), Student("Bob").Tagged("backend"), Student("Cy")];

    private static readonly Course TwoGroups = Course([Topic("A", seats: 3) with { MaxGroups = 2 }], Class);

    [Fact]
    public void Check_ATopicForOthers_NamesTheStudentInPrivate()
    {
        var course = Course([Topic("A", seats: 3) with { OnlyFor = new("design", "backend") }], Class);

        Assert.Equal((true, "A is not open to Cy."), Only(course, "A A A"));
    }

    [Fact]
    public void Check_OneGroupOfATopicWithTooFewTagged_Objects()
    {
        var course = TwoGroups.With(new Quota(QuotaKind.AtLeast, "backend", 1));

        Assert.Empty(Check(course, "A A#2 A#2"));
        Assert.Equal((true, "A group on A needs at least 1 with the tag backend, not 0."), Only(course, "A A A#2"));
    }

    [Fact]
    public void Check_OneGroupOfATopicWithTooManyTagged_Objects()
    {
        var course = TwoGroups.With(new Quota(QuotaKind.AtMost, "backend", 1));

        Assert.Empty(Check(course, "A A#2 A#2"));
        Assert.Equal((true, "A group on A takes at most 1 with the tag backend, not 2."), Only(course, "A A A#2"));
    }

    [Fact]
    public void Check_AStudentWithNoPlace_ObjectsUnlessThereIsAWaitingList()
    {
        Assert.Equal(ViolationKind.NoPlace, Assert.Single(Check(TwoGroups, "A A")).Kind);
        Assert.Empty(Check(TwoGroups.WithWaitingList(), "A A"));
    }

    [Fact]
    public void Check_WaitingAgainstAPinOrWithoutOnesTeam_Objects()
    {
        var course = TwoGroups.WithWaitingList();

        Assert.Equal(ViolationKind.Pin, Assert.Single(Check(course.With(Pin("Cy", "A")), "A A")).Kind);
        Assert.Equal(ViolationKind.Together, Assert.Single(Check(course.With(Together("Bob", "Cy")), "A A")).Kind);
        Assert.Equal(ViolationKind.Team, Assert.Single(Check(course.InTeams("Bob Cy"), "A A")).Kind);
        Assert.Empty(Check(course.InTeams("Bob Cy"), "A"));
    }

    /// <param name="picks">In the order of the students. Any further students have no place.</param>
    private static IReadOnlyList<RuleViolation> Check(Course course, string picks) =>
        RuleChecker.Check(course, course.Students.Select(each => each.Id).Zip(picks.Split(' ')).ToDictionary().ToAllocation());

    private static (bool IsPrivate, string Description) Only(Course course, string picks)
    {
        var violation = Assert.Single(Check(course, picks));
        return (violation.IsPrivate, ViolationText.Describe(violation, course));
    }
}
