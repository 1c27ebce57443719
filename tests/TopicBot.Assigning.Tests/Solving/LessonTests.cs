using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

/// <summary>What users of other allocation tools ran into.</summary>
public sealed class LessonTests
{
    [Fact]
    public void Solve_AStudentWhoRankedNothing_TakesNoSeatThatAnotherWants()
    {
        var course = Course("A B C", Student("Silent"), Student("Ann", "A B"), Student("Bob", "A"));

        Assert.All(Seeds(course), seeded => Assert.Equal("C B A", seeded.Solved().Codes()));
    }

    [Fact]
    public void Solve_AddingAStudentWhoRankedNothing_CostsTheOthersNothing() => RandomCourses.ForAll(300, (drawn, _) =>
    {
        // With minimum sizes or a cap on topics, one more student can force another team to open.
        var course = Course(
            [.. drawn.Menu.Topics.Select(topic => topic with { MinSeats = 1, Theme = null })], [.. drawn.Students])
            with
        { Policy = drawn.Policy };
        var larger = course with { Students = [.. course.Students, Student("Silent")] };

        if (CourseSolver.Solve(course, Untimed) is Assignment before && CourseSolver.Solve(larger, Untimed) is Assignment after)
        {
            Assert.False(new ReferenceScore(larger, after.ByStudent()).IsWorseThan(new(course, before.ByStudent())));
        }
    });

    [Fact]
    public void Solve_AListShorterThanAskedFor_BuysNoPriority()
    {
        var course = Course("A B C", Student("Sly", "A"), Student("Ann", "A B C")) with { Policy = new() { MinPicks = 3 } };

        Assert.Equal(["Ann", "Sly"], WinnersOfA(course));
        Assert.Equal(["Sly"], WinnersOfA(course with { Policy = new() { MinPicks = 1 } }));
    }

    [Fact]
    public void Solve_AListPaddedWithUnknownTopics_BuysNoPriority()
    {
        var course = Course("A B C", Student("Sly", "A X Y"), Student("Ann", "A B C")) with { Policy = new() { MinPicks = 3 } };

        Assert.Equal(["Ann", "Sly"], WinnersOfA(course));
    }

    [Fact]
    public void Solve_ATopicWithNoSeats_GetsNobody()
    {
        var course = Course([Topic("A", seats: 0), Topic("B", seats: 2)], Student("Ann", "A"), Student("Silent"));

        Assert.Equal("B B", course.Solved().Codes());
    }

    [Fact]
    public void Solve_OneTakerForATeamOfThree_RunsItFullOrNotAtAll()
    {
        Topic[] topics = [Topic("A", 4, minSeats: 3), Topic("B", seats: 4)];

        Assert.Equal("B B B B", Course(topics, [Student("Ann", "A B"), .. Students(3, "B A")]).Solved().Codes());
        Assert.Equal("A A A", Course(topics, [Student("Ann", "B A"), .. Students(2, "A B")]).Solved().Codes());
    }

    [Theory]
    [InlineData(20, "")]
    [InlineData(20, "T1=T2")]
    [InlineData(500, "T1=T2")]
    public void Solve_IndifferentStudentsOverTwoBigTopics_SplitsThemEvenly(int students, string ranking) =>
        Assert.Equal([students / 2, students / 2], Course(Topics(2, seats: 1000), Students(students, ranking)).Solved().Loads());

    [Fact]
    public void Solve_EvenGroupsWouldCostARank_LeavesThemUneven() =>
        Assert.Equal([100], Course(Topics(30, seats: 100), Students(100, "T1 T2")).Solved().Loads());

    [Fact]
    public void Solve_FourteenPairsAndASingle_PlacesThemInOneStep()
    {
        var random = new Random(11);
        var topics = Topics(18, seats: 2);
        string Ranking() => string.Join(' ', random.Shuffled(topics).Take(5).Select(topic => topic.Code));
        var course = Course(topics, [.. Students(29).Select(student => Student(student.Id, Ranking()))])
            .With([.. Students(28).Chunk(2).Select(pair => Together(pair[0].Id, pair[1].Id))]);

        var assignment = course.Solved();

        Assert.True(assignment.IsProven);
        Assert.Equal([1, .. Enumerable.Repeat(2, 14)], assignment.Loads());
        Assert.All(assignment.Places.Take(28).Chunk(2), pair => Assert.Equal(pair[0].Place.Topic, pair[1].Place.Topic));
    }

    [Fact]
    public void Solve_ARequiredTopicThatOneStudentRanked_GoesToThatStudent()
    {
        Topic[] topics = [Topic("A"), Topic("B"), Topic("C") with { Required = true }];

        Assert.Equal("C B", Course(topics, Student("Ann", "A B C"), Student("Bob", "B")).Solved().Codes());
    }

    [Fact]
    public void Solve_StudentsWithOneRanking_GainNothingByComingFirst()
    {
        var course = Course("A B C D", Students(4, "A B C D"));
        var reversed = course with { Students = [.. course.Students.Reverse()] };

        Assert.Equal(course.Solved().ByStudent(), reversed.Solved().ByStudent());
        Assert.Equal(["S1", "S2", "S3", "S4"], WinnersOfA(course));
    }

    [Fact]
    public void Solve_NoSeatsStated_GivesATopicToOneStudentAndTheSameOneEachTime()
    {
        var course = Course([new("A", "Alpha"), new("B", "Beta")], Students(2, "A B")) with { Seed = "7" };

        Assert.Equal([1, 1], course.Solved().Loads());
        Assert.Equal(course.Solved().Places, course.Solved().Places);
    }

    [Fact]
    public void Solve_RulesThatClash_NamesThemInTheInstructorsWordsWithAFix()
    {
        Topic Required(string code, string title) => new(code, title) { Theme = "Memory", Required = true };
        Topic[] topics = [Required("M1", "Recall"), Required("M2", "Chunking"), Required("M3", "Forgetting"), Topic("N1")];
        var course = Course(topics, Students(4)) with { Policy = new() { MaxPerTheme = 2 } };

        var clash = Assert.IsType<Clash>(CourseSolver.Solve(course, Untimed));

        Assert.Equal("3 required topics are in the theme Memory, which allows 2.", clash.Summary);
        Assert.Contains("Chunking (M2) is required.", clash.Rules);
        Assert.Equal("Allow 3 topics in Memory", clash.Cures[0].Label);
    }

    private static IEnumerable<Course> Seeds(Course course) =>
        Enumerable.Range(0, 30).Select(seed => course with { Seed = $"{seed}" });

    private static IEnumerable<string> WinnersOfA(Course course) => Seeds(course)
        .Select(seeded => seeded.Solved().Places.Single(placed => placed.Place.Topic == "A").Place.Student).Distinct().Order();
}
