using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Explaining;

public sealed class TradeoffAnalyzerTests
{
    [Fact]
    public void CompareObjectives_RandomCourses_ShowsWhatTakingEachWouldGive() => RandomCourses.ForAll(100, (course, _) =>
    {
        var results = TradeoffAnalyzer.CompareObjectives(course, Untimed);

        Assert.Equal(
            BruteForce.IsPossible(course) ? Enum.GetValues<Objective>() : [], results.Select(result => result.Objective));
        Assert.All(results, result =>
            Assert.Equivalent(RankSpread.Of(course, course.With(result.Objective).Solved()), result.Spread, strict: true));
    });

    [Fact]
    public void CostliestRules_RandomCourses_ListsTheDearestWithTheirTrueCost() => RandomCourses.ForPossible(400, (drawn, _) =>
    {
        // Without weights, every best assignment has the same total.
        var course = drawn.With(Objective.Sum) with
        {
            Menu = drawn.Menu with { Topics = [.. drawn.Menu.Topics.Select(topic => topic with { Weight = 1 })] },
        };
        var best = BruteForce.Best(course);
        var nearlyValid = BruteForce.All(course).Select(picks =>
            (Picks: picks, Broken: BruteForce.Broken(course, picks).ToArray()))
            .Where(each => each.Broken is [{ Kind: not (RuleKind.Seats or RuleKind.Veto) }]);
        var expected = nearlyValid
            .GroupBy(each => each.Broken[0], (_, freed) => freed.Min(each => new ReferenceScore(course, each.Picks)))
            .Where(best.IsWorseThan)
            .Select(freed =>
                best.OffList > freed.OffList ? (best.OffList - freed.OffList, 0L) : (0, best.TotalRank - freed.TotalRank));

        var losses = TradeoffAnalyzer.WorstLosses(course, course.Solved(), Untimed, default);

        Assert.Equal(
            expected.OrderDescending().Take(3), losses.Select(loss => ((int)loss.Severity.OutsideShield, loss.Severity.Ranks)));
    });

    [Fact]
    public void CostliestRules_ARequiredTopicAndAPin_AreNamedDearestFirst()
    {
        Topic[] topics = [Topic("A"), Topic("B"), Topic("C"), new("Hwa03", "Hwa03") { Required = true }, Topic("E"), Topic("F")];
        var course = Course(topics, Student("Ann", "A B C Hwa03"), Student("Bob", "E F"), Student("Cy", "C"))
            .With(Pin("Bob", "F"), Forbid("Cy", "A"));

        Assert.Equal(
            ["Requiring Hwa03 costs 3 ranks.", "Pinning Bob to F costs 1 rank."],
            TradeoffAnalyzer.CostliestRules(course, course.Solved(), Untimed).Select(cost => cost.Sentence));
    }

    [Fact]
    public void CostliestRules_AnAssignmentNotProvenBest_BlamesNoRule()
    {
        var course = Course("A B", Student("Ann", "A B")).With(Pin("Ann", "B"));

        Assert.Empty(TradeoffAnalyzer.CostliestRules(course, course.Solved() with { IsProven = false }, Untimed));
    }

    [Fact]
    public void SpreadAndScore_OffListAndSilentStudents_AreCountedApart()
    {
        var course = Course("A B C D E", Student("Ann", "A"), Student("Bob", "A C=D B"), Student("Cy", "A B"), Student("Silent"));
        var assignment = new Assignment(
            [new(new("Ann", "A"), 1), new(new("Bob", "B"), 3), new(new("Cy", "C"), null), new(new("Silent", "D"), null)],
            IsProven: false);

        var (spread, score) = (RankSpread.Of(course, assignment), AssignmentScore.Of(course, assignment).AllRoles);

        Assert.Equal([1, 0, 1], spread.ByRank);
        Assert.Equal((1, 1, 1, 2.0, 3), (spread.NotRanked, spread.NoRanking, spread.Firsts, spread.Mean, spread.Worst));
        Assert.Equal([1, 0, 2], score.CountsByRank);
        Assert.Equal((1, 7.0), (score.OutsideShield, score.Cost));
    }
}
