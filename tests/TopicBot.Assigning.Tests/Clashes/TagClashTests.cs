using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Clashes;

public sealed class TagClashTests
{
    [Fact]
    public void Solve_TooFewWithATagThatEveryGroupNeeds_NamesTheTagAndACure()
    {
        var course = Course(Topics(20, seats: 4, minSeats: 3), ClassOf(56, tagged: 11, "backend"));

        var clash = ClashOf(course.With(new Quota(QuotaKind.AtLeast, "backend", 1)));

        Assert.Equal("14 groups each need a backend, and 11 students have that tag.", clash.Summary);
        Assert.Contains("Let a group run with no backend", clash.Cures.Select(cure => cure.Label));
    }

    [Fact]
    public void Solve_TooManyWithATagThatGroupsLimit_NamesTheTagAndACure()
    {
        var course = Course(Topics(4, seats: 3), ClassOf(12, tagged: 7, "design"));

        var clash = ClashOf(course.With(new Quota(QuotaKind.AtMost, "design", 1)));

        Assert.Equal("4 groups each take at most 1 design, and 7 students have that tag.", clash.Summary);
        Assert.Contains("Allow 2 design in a group", clash.Cures.Select(cure => cure.Label));
    }

    [Fact]
    public void Solve_TooFewSeatsOpenToATag_NamesTheTagAndOffersAWaitingList()
    {
        Topic[] topics = [Topic("A", 3) with { OnlyFor = new("year 5") }, Topic("B", 9) with { OnlyFor = new("year 6") }];

        var clash = ClashOf(Course(topics, [.. ClassOf(5, tagged: 5, "year 5"), Student("Ann").Tagged("year 6")]));

        Assert.Equal("5 students have the tag year 5, and the topics open to them have 3 seats.", clash.Summary);
        Assert.Contains("Open B to everyone", clash.Cures.Select(cure => cure.Label));
        Assert.Equal(2, clash.Cures.Single(cure => cure.Label == "Start a waiting list").Cured.Solved().Waiting.Count);
    }

    [Fact]
    public void Solve_TooFewSeats_OffersAWaitingListOnlyWithOneTopicEach()
    {
        var course = Course("A B", Students(3));
        var twoEach = course with { Policy = course.Policy with { TopicsEach = new(2, 2) } };

        Assert.Contains("Start a waiting list", ClashOf(course).Cures.Select(cure => cure.Label));
        Assert.DoesNotContain("Start a waiting list", ClashOf(twoEach).Cures.Select(cure => cure.Label));
    }

    [Fact]
    public void Solve_TooFewSeatsAndAQuotaThatClashesToo_StillOffersAWaitingList()
    {
        var course = Course(Topics(2, seats: 2), ClassOf(6, tagged: 3, "design"));

        var clash = ClashOf(course.With(new Quota(QuotaKind.AtMost, "design", 1)));

        Assert.Contains("Start a waiting list", clash.Cures.Select(cure => cure.Label));
    }

    [Fact]
    public void Solve_WithNoSeatAtAll_OffersNoWaitingList() =>
        Assert.DoesNotContain(
            "Start a waiting list", ClashOf(Course(Topics(2, seats: 0), Students(3))).Cures.Select(cure => cure.Label));

    private static Student[] ClassOf(int size, int tagged, string tag) =>
        [.. Students(size).Select((student, index) => index < tagged ? student.Tagged(tag) : student)];

    /// <summary>Having checked that every cure works.</summary>
    private static Clash ClashOf(Course course)
    {
        var clash = Assert.IsType<Clash>(CourseSolver.Solve(course, Untimed));
        Assert.All(clash.Cures, cure => Assert.True(PlacesBruteForce.Allows(cure.Cured, cure.Cured.Solved())));
        return clash;
    }
}
