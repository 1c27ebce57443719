using TopicBot.Assigning;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Simulation;

/// <summary>The paper's experiment: random classes of 15 to 50 students with complete rankings, and the ranks they get.</summary>
/// <param name="Ranks">Over all classes.</param>
/// <param name="Redrawn">How many draws had no valid assignment and were replaced.</param>
internal sealed record Experiment(RankSpread Ranks, int Redrawn)
{
    public static Experiment Run(int classes, int seed)
    {
        var random = new Random(seed);
        var (solved, redrawn) = (0, 0);
        List<int> byRank = [];
        while (solved < classes)
        {
            var course = PaperClass.Draw(random, random.Next(15, 51));
            if (CourseSolver.Solve(course) is not Assignment assignment)
            {
                redrawn++;
                continue;
            }

            solved++;
            var ranks = RankSpread.Of(course, assignment).ByRank;
            byRank = [.. Enumerable.Range(0, Math.Max(byRank.Count, ranks.Count))
                .Select(index => byRank.ElementAtOrDefault(index) + ranks.ElementAtOrDefault(index))];
        }

        return new(new(byRank, NotRanked: 0, NoRanking: 0), redrawn);
    }
}
