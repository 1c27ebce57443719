using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class TeamPackerTests
{
    private static readonly SolveOptions NoTime = new() { TimeLimit = TimeSpan.Zero, ClashTimeLimit = TimeSpan.Zero };

    [Fact]
    public void TeamsFit_RandomCourses_NeverRefusesAPossibleOneAndIsExactWhereItSeesAllRules()
    {
        HashSet<(bool? Fit, bool SeesAll)> seen = [];
        RandomCourses.ForAllWithGroups(150, (drawn, _) =>
        {
            var plain = Course([.. drawn.Menu.Topics], [.. drawn.Students.Select(student => student with { Vetoes = [] })]);
            foreach (var course in new[] { drawn, plain })
            {
                var packer = PackerOf(course);
                var (fit, isPossible) = (packer.TeamsFit(), BruteForce.IsPossible(course));

                Assert.True(fit == isPossible || (fit is true && !packer.SeesAllRules));
                seen.Add((fit, packer.SeesAllRules));
            }
        });

        Assert.Equal(4, seen.Count);
    }

    [Theory]
    [InlineData(1, 30, true, true)]
    [InlineData(1, 29, false, true)]
    [InlineData(3, 11, false, true)]
    [InlineData(2, 21, true, false)]
    public void TeamsFit_InLargeGroups_CountsWhatTheyTakeTogether(int groups, int seats, bool fit, bool seesAllRules)
    {
        var packer = PackerOf(InTeamsOf([Topic("Hall", seats) with { MaxGroups = groups }], (3, 10)));

        Assert.Equal((fit, seesAllRules), (packer.TeamsFit(), packer.SeesAllRules));
    }

    [Fact]
    public void Solve_AClassAllInTeamsThatDoNotCombine_NeedsNoTimeToSaySoAndToFindTheCures()
    {
        Topic[] topics = [.. Topics(40).Select(topic => topic with { MaxGroups = 2, StatesMaxGroups = true })];
        var course = InTeamsOf(topics, (2, 19), (3, 22), (4, 24)) with { Policy = new() { GroupSize = new(4, 5) } };
        course = course with { Menu = course.Menu.SizedBy(course.Policy) };

        var clash = Assert.IsType<Clash>(CourseSolver.Solve(course, NoTime));

        Assert.Equal("With its teams kept whole, the class does not go into groups of 4 to 5.", clash.Summary);
        Assert.Equal(["Allow groups of 3 to 5", "Allow groups of 4 to 6"], clash.Cures.Take(2).Select(cure => cure.Changes[0]));
    }

    private static TeamPacker PackerOf(Course course) => new(new(course, keep: null, SearchDepth.AnyAssignment));

    private static Course InTeamsOf(Topic[] topics, params (int Size, int Teams)[] kinds)
    {
        var sizes = kinds.SelectMany(kind => Enumerable.Repeat(kind.Size, kind.Teams));
        string[] labels = [.. sizes.SelectMany((size, team) => Enumerable.Repeat($"Team {team}", size))];
        return Course(topics, [.. Students(labels.Length).Zip(labels, (student, team) => student with { Team = team })]);
    }
}
