using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class GroupTests
{
    [Theory]
    [InlineData(8, 3, 5, "", "4 4")]
    [InlineData(8, 2, 4, "", "4 4")]
    [InlineData(2, 1, 3, "", "2")]
    [InlineData(10, 3, 4, "", "3 3 4")]
    [InlineData(8, 2, 6, "S1 S2,S3 S4,S5 S6,S7 S8", "4 4")]
    [InlineData(9, 2, 4, "S1 S2 S3 S4", "2 3 4")]
    public void Solve_ATopicWithSeveralGroups_MakesAsFewAsItCanAndEvenOnes(
        int students, int least, int most, string teams, string sizes)
    {
        var course = Course([Topic("A", most, least) with { MaxGroups = 4 }], Students(students, "A")).InTeams(teams.Split(','));

        var groups = course.Solved().Allocation.CountBy(place => place.Group);

        Assert.Equal(sizes, string.Join(' ', groups.Select(group => group.Value).Order()));
    }

    [Fact]
    public void Solve_TeamsThatFitTheSeatsButNotTheGroups_SendsOneElsewhere()
    {
        Topic[] topics = [Topic("A", seats: 3) with { MaxGroups = 2 }, Topic("B", seats: 3)];
        var course = Course(topics, Students(6, "A B")).InTeams("S1 S2", "S3 S4", "S5 S6");

        Assert.Equal([2, 4], course.Solved().Loads());
    }

    [Fact]
    public void Solve_AMemberWhoRankedNothing_CountsWithTheTeammatesRanking()
    {
        Student[] students = [Student("Ann", "A B"), Student("Bob"), Student("Cy", "A B")];
        var course = Course([Topic("A", seats: 2), Topic("B", seats: 2)], students).InTeams("Ann Bob");

        Assert.All(Enumerable.Range(0, 8), seed => Assert.Equal(
            [1, 1, 2], (course with { Seed = $"{seed}" }).Solved().Places.Select(placed => placed.Rank)));
    }

    [Fact]
    public void Solve_AfterADropLeftAGroupTooSmall_MovesOneRatherThanMergeTwo()
    {
        Topic[] topics = [Topic("A", 5, 3) with { MaxGroups = 2 }, Topic("B", 5, 3)];
        string[] earlier = ["A", "A", "A#2", "A#2", "A#2", "B", "B", "B", "B"];
        var keep = earlier.Index().ToDictionary(each => $"S{each.Index + 1}", each => each.Item).ToAllocation();

        var repaired = Course(topics, Students(9, "A B")).Solved(Untimed with { Keep = keep });

        Assert.Equal(new GroupKey("A"), Assert.Single(repaired.Allocation.Except(keep)).GroupKey);
    }

    [Fact]
    public void Solve_OverManySeeds_PutsEachClassmateInOnesGroupEquallyOften()
    {
        var course = Course([Topic("A", 2, 2) with { MaxGroups = 2 }], Students(4, "A"));

        var mates = Enumerable.Range(0, 600).Select(seed => (course with { Seed = $"{seed}" }).Solved().Allocation)
            .CountBy(places => places.PlacesIn(places.First().GroupKey).Last().Student)
            .ToList();

        Assert.Equal(3, mates.Count);
        Assert.All(mates, mate => Assert.InRange(mate.Value, 160, 240));
    }

    [Fact]
    public void Solve_AClassThatDoesNotDivide_OffersToWidenTheCoursesSizeFirst()
    {
        var policy = new CoursePolicy { GroupSize = new(4, 4) };
        var course = new Course(Course(Topics(5)).Menu.SizedBy(policy), Students(13)) { Policy = policy };

        var clash = Assert.IsType<Clash>(CourseSolver.Solve(course, Untimed));

        Assert.Equal("13 students do not divide into groups of 4: allow one group of 5.", clash.Summary);
        Assert.Equal(["Allow groups of 3 or 4", "Allow groups of 4 or 5"], clash.Cures.Take(2).Select(cure => cure.Label));
    }

    [Fact]
    public void Solve_ATeamTooLargeForEveryTopic_NamesIt()
    {
        var course = Course(Topics(3, seats: 2), Students(3)).InTeams("S1 S2 S3");

        var clash = Assert.IsType<Clash>(CourseSolver.Solve(course, Untimed));

        Assert.Equal("S1, S2 and S3 are a team of 3, but no group takes more than 2.", clash.Summary);
        Assert.Contains("Split the team of S1, S2 and S3", clash.Cures.Select(cure => cure.Label));
    }
}
