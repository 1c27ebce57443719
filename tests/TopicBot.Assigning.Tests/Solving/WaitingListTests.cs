using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class WaitingListTests
{
    private const int Seeds = 400;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Solve_OverManySeeds_StudentsOfOneClassWaitEquallyOftenWhateverTheyRanked(int minSeats)
    {
        // Dee alone wants B, so the best ranks would always admit her. Eve's short list is the hardest to serve.
        Student[] alike =
            [Student("Ann", "A B"), Student("Bob", "A B"), Student("Cy", "A=B"), Student("Dee", "B A"), Student("Eve", "A")];
        var first = Student("Top", "A") with { Priority = 1 };
        var course = Course([Topic("A", 2, minSeats), Topic("B", 2, minSeats)], [.. alike, first]);

        var lists = WaitingLists(course);

        Assert.All(lists, list => Assert.DoesNotContain("Top", list));
        Assert.All(alike, student => AssertShare(2.0 / 5, lists.Count(list => list.Contains(student.Id))));
        Assert.All(alike, student => AssertShare(1.0 / 5, lists.Count(list => list[0] == student.Id)));
    }

    [Fact]
    public void Solve_OverManySeeds_TeamsWaitAsOftenAsEachOther()
    {
        var course = Course(Topics(2, seats: 2), [.. Students(4, "T1"), Student("S5", "T2"), Student("S6", "T2")])
            .InTeams("S1 S2", "S3 S4", "S5 S6");

        var lists = WaitingLists(course);

        Assert.All(course.Students, student => AssertShare(1.0 / 3, lists.Count(list => list.Contains(student.Id))));
    }

    [Fact]
    public void Solve_TooFewSeats_ListsByPriorityAndThenThoseWhoRanked()
    {
        var course = Course(
            "A",
            Student("Silent"),
            Student("Keen", "A"),
            Student("Senior") with { Priority = 1 },
            Student("Top") with { Priority = 2 });

        Assert.All(WaitingLists(course, seeds: 10), list => Assert.Equal(["Senior", "Keen", "Silent"], list));
    }

    [Fact]
    public void Solve_WithAListDrawnAlready_AdmitsInItsOrderUnderAnySeed()
    {
        var course = Course("A B", [.. Students(5, "A").Select((each, index) => each with { WaitingPosition = 5 - index })]);

        Assert.All(WaitingLists(course, seeds: 10), list => Assert.Equal(["S3", "S2", "S1"], list));
    }

    [Fact]
    public void Solve_ATeamThatFitsOnlyALighterTopic_IsProven()
    {
        var course = Course([Topic("A") with { Weight = 2 }, Topic("B", seats: 2)], Students(2, "A B")).InTeams("S1 S2");

        var assignment = course.WithWaitingList().Solved();

        Assert.Equal((true, "B B"), (assignment.IsProven, assignment.Codes()));
    }

    private static List<IReadOnlyList<string>> WaitingLists(Course course, int seeds = Seeds) =>
        [.. Enumerable.Range(0, seeds).Select(seed => (course with { Seed = $"{seed}" }).WithWaitingList().Solved().Waiting)];

    /// <summary>Within four standard deviations.</summary>
    private static void AssertShare(double share, int times)
    {
        var margin = 4 * Math.Sqrt(Seeds * share * (1 - share));
        Assert.InRange(times, (Seeds * share) - margin, (Seeds * share) + margin);
    }
}
