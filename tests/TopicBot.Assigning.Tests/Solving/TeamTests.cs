using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class TeamTests
{
    [Fact]
    public void Model_OfATeamFromOverlappingRules_HasOneChoiceForEachTopicThatAMemberRanked()
    {
        var course = Course(Topics(50, seats: 3), Student("Ann", "T1 T2"), Student("Bob", "T2 T3"), Student("Cy", "T4"))
            .With(Together("Ann", "Bob"), Together("Bob", "Cy"));
        var problem = new SinglePlaceNetwork(new(course, keep: null, SearchDepth.Lot), NetworkLimits.Initial).Problem;
        var ranked = Enumerable.Range(0, problem.Network.Arcs.Count).Where(arc => problem.Network.Arcs[arc].Rank > 0);

        var choices = new IntegerModel(problem).VariablesOf(ranked);

        // Four topics and the pool.
        Assert.Equal([3, 3, 3, 3, 3], choices.Select(choice => choice.Size));
    }

    [Fact]
    public void Search_WithTeamsInPools_GivesWhatAnArcToEveryTopicGives() => RandomCourses.ForPossible(400, (course, _) =>
    {
        course = course.WithRankingsOnMenu();
        var indexed = new IndexedCourse(course, keep: null, SearchDepth.Lot);
        var spelledOut = NetworkLimits.Initial with { SpelledOutTeams = [.. indexed.Teams] };
        var network = new SinglePlaceNetwork(indexed, spelledOut);
        var flow = new FlowProblemSolver(network.Problem, EndlessBudget, EndlessBudget).Solve().Flow;

        if (network.WiderLimitsFor(flow) is null)
        {
            Assert.Equal(network.PlacesIn(flow).ByStudent(), course.Solved().ByStudent());
        }
    });

    [Fact]
    public void Solve_AHundredPairsWhoMayAsWellLeaveTheirLists_IsProven()
    {
        var topics = Topics(220, seats: 2);
        var random = new Random(1);
        Student[] students = [.. Students(200).Select(student => Student(student.Id, random.Shuffled(topics)[0].Code))];
        var course = Course(topics, students).With([.. students.Chunk(2).Select(pair => Together(pair[0].Id, pair[1].Id))]);

        var assignment = (course with { Policy = new() { Unranked = UnrankedPolicy.Next } }).Solved();

        Assert.True(assignment.IsProven);
        Assert.Empty(BruteForce.Broken(course, assignment.ByStudent()));
    }

    [Theory]
    [InlineData(1001, 4, 4, "1,001 students do not divide into groups of 4: allow one group of 5.")]
    [InlineData(23, 4, 4, "23 students do not divide into groups of 4: allow one group of 3.")]
    [InlineData(11, 4, 5, "11 students do not divide into groups of 4 to 5: allow one group of 6.")]
    public void Solve_AClassThatDoesNotDivide_IsImpossibleByCountingAloneAndNamesTheCure(
        int students, int minSeats, int seats, string expected)
    {
        var course = Course(Topics(300, seats, minSeats), Students(students, "T1 T2"));

        var outcome = CourseSolver.Solve(course, new() { TimeLimit = TimeSpan.Zero, ClashTimeLimit = TimeSpan.Zero });

        Assert.Equal(expected, Assert.IsType<Clash>(outcome).Summary);
    }

    [Theory]
    [InlineData("pairs")]
    [InlineData("supervisors")]
    [InlineData("themes")]
    public void Search_WhereParityRulesItOut_NeedsNoTime(string cause)
    {
        Topic[] topics =
        [
            .. Topics(60, seats: 3, minSeats: 3).Select((topic, index) => topic with
            {
                Theme = $"Theme {index % 10}",
                Supervisor = $"Supervisor {index % 10}",
            }),
        ];
        var course = Course(topics, Students(66));
        course = cause switch
        {
            "pairs" => course.With([.. course.Students.Chunk(2).Select(pair => Together(pair[0].Id, pair[1].Id))]),
            "supervisors" => course.With([.. Enumerable.Range(0, 10).Select(n => new Supervisor($"Supervisor {n}", 8))]),
            _ => course with { Policy = new() { MaxPerTheme = 2 } },
        };
        var noTime = new SolveOptions { TimeLimit = TimeSpan.Zero }.StartBudget(CancellationToken.None);

        Assert.True(new AssignmentSearch(course, SearchDepth.Lot, noTime).Run().IsImpossible);
    }
}
