using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class RoundingTests
{
    [Theory]
    [InlineData("teams")]
    [InlineData("themes")]
    [InlineData("supervisors")]
    [InlineData("together")]
    [InlineData("apart")]
    public void Round_AFlowThatBreaksManySideRules_FindsAnAssignmentWithNoIntegerSearch(string rule)
    {
        var course = ClassOf120(rule);
        var network = new SinglePlaceNetwork(new(course, keep: null, SearchDepth.Lot), NetworkLimits.Initial);
        var (flowNetwork, goals, sideRules) = network.Problem;
        var relaxed = FlowSearch.Run(flowNetwork, goals, default).Flow;

        var rounded = new RoundingHeuristic(network.Problem, EndlessBudget).Round(relaxed);

        Assert.InRange(sideRules.Count(each => !each.IsKeptBy(relaxed)), 2, int.MaxValue);
        Assert.Empty(BruteForce.Broken(course, network.PlacesIn(rounded).ByStudent()));
    }

    private static Course ClassOf120(string rule)
    {
        var random = new Random(3);
        Topic[] topics = [.. Topics(60, seats: 4, minSeats: rule == "teams" ? 3 : 1)
            .Select((topic, index) => topic with { Theme = $"Theme {index / 6}", Supervisor = $"Supervisor {index % 7}" })];
        Student[] students = [.. Students(120).Select(student => student with
        {
            Ranking = Ranking.InOrder(random.Shuffled(topics).Take(8).Select(topic => topic.Code)),
        })];
        var course = Course(topics, students);
        return rule switch
        {
            "themes" => course with { Policy = new() { MaxPerTheme = 4 } },
            "supervisors" => course.With([.. course.Menu.Themes.Select(theme => theme with { Required = true })])
                .With([.. Enumerable.Range(0, 7).Select(number => new Supervisor($"Supervisor {number}", 18))]),
            "together" => course.With([.. students.Chunk(2).Take(20).Select(pair => Together(pair[0].Id, pair[1].Id))]),
            "apart" => course.With([.. students.Chunk(20).Select(some => Apart([.. some.Select(student => student.Id)]))]),
            _ => course,
        };
    }
}
