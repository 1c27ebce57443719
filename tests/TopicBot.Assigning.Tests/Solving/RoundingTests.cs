using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Tests;

public sealed class RoundingTests
{
    [Theory]
    [InlineData("teams")]
    [InlineData("themes")]
    [InlineData("supervisors")]
    [InlineData("together")]
    [InlineData("apart")]
    public void From_AFlowThatBreaksManySideRules_FindsAnAssignmentWithNoIntegerSearch(string rule)
    {
        var course = ClassOf120(rule);
        var layout = new Layout(new(course, keep: null, Aim.Lot), Reach.Initial);
        var (network, goals, sideRules) = layout.Programme;
        var relaxed = FlowSearch.Run(network, goals, default).Flow;

        var rounded = new Rounding(layout.Programme, new(TimeSpan.FromMinutes(1), default)).From(relaxed);

        Assert.InRange(sideRules.Count(each => !each.IsKeptBy(relaxed)), 2, int.MaxValue);
        Assert.Empty(BruteForce.Broken(course, layout.TopicByStudent(rounded)));
    }

    [Fact]
    public void Solve_AModelTooLargeForMemory_GivesTheRoundedAssignmentAndItsGap()
    {
        // Where leaving a list costs little, each linked student keeps an arc to every topic.
        var topics = Topics(220, seats: 2);
        var random = new Random(1);
        Student[] students = [.. Students(200).Select(student => Student(student.Id, random.Shuffled(topics)[0].Code))];
        var course = Course(topics, students).With([.. students.Chunk(2).Select(pair => Together(pair[0].Id, pair[1].Id))]);

        var assignment = (course with { Policy = new() { Unranked = UnrankedPolicy.Next } }).Solved();

        Assert.False(assignment.IsProven);
        Assert.InRange(assignment.Gap.Value, 0.01, 0.5);
        Assert.Empty(BruteForce.Broken(course, assignment.ByStudent()));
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
