using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class LotTests
{
    private static readonly Dictionary<string, Course> Contests = new()
    {
        ["one seat"] = Course("A B C", Students(3, "A B C")),
        ["no rankings"] = Course("A B C", Students(3)),
        ["left off the list"] = Course("A B C", [.. Students(3, "Z"), Student("Zoe", "Z")]) with
        {
            Menu = new([Topic("A"), Topic("B"), Topic("C"), Topic("Z", seats: 0), Topic("Y")], [], []),
            Rules = [Pin("Zoe", "Y")],
        },
        ["same vetoes"] = Course(
            [Topic("A"), Topic("B", 2), Topic("C", 3)], [.. Students(3).Select(each => each with { Vetoes = ["C"] })]),
        ["teams"] = Course([Topic("A", 2), Topic("B", 2, minSeats: 2)], Students(3, "A B")),
    };

    public static TheoryData<string> ContestNames => [.. Contests.Keys];

    [Fact]
    public void Solve_RowsInAnyOrder_GivesTheSameAssignment() => RandomCourses.ForPossible(300, (course, random) =>
    {
        var (topics, themes, supervisors) = course.Menu;
        var shuffled = course with
        {
            Menu = new(random.Shuffled(topics), random.Shuffled(themes), random.Shuffled(supervisors)),
            Students = random.Shuffled(course.Students.Select(student => student with
            {
                Ranking = new(student.Ranking.Tiers.Select(random.Shuffled)),
                Vetoes = random.Shuffled(student.Vetoes),
            })),
            Rules = random.Shuffled(course.Rules.Select(rule => rule with { Students = random.Shuffled(rule.Students) })),
        };

        Assert.Equal(course.Solved().ByStudent(), shuffled.Solved().ByStudent());
    });

    [Theory]
    [InlineData(nameof(SolveMethod.IntegersAlone))]
    [InlineData(nameof(SolveMethod.RoundingFirst))]
    public void Search_ByAnotherMethod_GivesTheSameAssignment(string method) => RandomCourses.ForPossible(300, (course, random) =>
    {
        var keep = random.Next(3) == 0 ? RandomCourses.EarlierResult(course, random).ToAllocation() : null;
        var search = new AssignmentSearch(course.WithRankingsOnMenu(), SearchDepth.Lot, EndlessBudget)
        {
            Keep = keep,
            Method = Enum.Parse<SolveMethod>(method),
        };

        Assert.Equal(course.Solved(Untimed with { Keep = keep }).Places, search.Run().Assignment.Places);
    });

    [Theory]
    [MemberData(nameof(ContestNames))]
    public void Solve_ThreeEqualStudentsOverManySeeds_WinEquallyOften(string contest)
    {
        var wins = Enumerable.Range(0, 300)
            .Select(seed => (Contests[contest] with { Seed = $"{seed}" }).Solved())
            .Select(assignment => assignment.Places.Single(placed => placed.Place.Topic == "A"))
            .CountBy(winner => winner.Place.Student).ToArray();

        // A fair lot gives each 100, with a standard deviation of 8.
        Assert.Equal(3, wins.Length);
        Assert.All(wins, each => Assert.InRange(each.Value, 72, 128));
    }

    [Fact]
    public void Solve_WithNoWorkAllowedForTies_StillLetsEqualStudentsWinEquallyOften()
    {
        var course = Contests["teams"];

        var wins = Enumerable.Range(0, 300)
            .Select(seed => (course with { Seed = $"{seed}" }).Solved(Untimed with { TieWork = 0 }).ByStudent())
            .CountBy(topics => topics.Single(each => each.Value == "A").Key).ToArray();

        Assert.Equal(3, wins.Length);
        Assert.All(wins, each => Assert.InRange(each.Value, 72, 128));
    }

    [Fact]
    public void Solve_AnAnnouncedSeed_GivesTheSameResultInEveryRelease()
    {
        var course = Course(Topics(6, seats: 2), [.. Students(8, "T1 T2=T3"), Student("Ann"), Student("Bob")]) with
        {
            Seed = "2009",
        };

        Assert.Equal("T5 T1 T3 T1 T3 T6 T2 T2 T4 T4", course.Solved().Codes());
    }
}
