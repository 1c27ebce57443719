using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Tests.Courses;

public sealed class RankingTests
{
    [Fact]
    public void New_WithGapsAndRepeats_ClosesUpAndKeepsTheFirstPlace()
    {
        var ranking = new Ranking([["A", "B", "A"], [], ["B"], ["C", "A"]]);

        Assert.Equal(("A=B, C", 3), (ranking.ToString(), ranking.Count));
        Assert.Equal([1, 1, 2, null], "ABCD".Select(code => ranking.RankOf($"{code}")));
    }
}
