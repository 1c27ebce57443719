using TopicBot.Assigning;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;

namespace TopicBot.Simulation;

/// <summary>The paper's experiment: random classes of 15 to 50 students with complete rankings, and the ranks they get.</summary>
/// <param name="Ranks">Over all classes.</param>
/// <param name="Redrawn">How many draws had no valid assignment and were replaced.</param>
internal sealed record PaperExperiment(RankSpread Ranks, int Redrawn)
{
    public static PaperExperiment Run(int classes, int seed)
    {
        var random = new Random(seed);
        var solved = 0;
        var redrawn = 0;
        List<int> studentsByRank = [];
        while (solved < classes)
        {
            var course = PaperClass.Draw(random, students: random.Next(15, 51));
            if (CourseSolver.Solve(course) is not Assignment assignment)
            {
                redrawn++;
                continue;
            }

            solved++;
            AddTo(studentsByRank, RankSpread.Of(course, assignment).ByRank);
        }

        return new(new(studentsByRank, NotRanked: 0, NoRanking: 0), redrawn);
    }

    private static void AddTo(List<int> totals, IReadOnlyList<int> counts)
    {
        foreach (var (index, count) in counts.Index())
        {
            if (index == totals.Count)
            {
                totals.Add(0);
            }

            totals[index] += count;
        }
    }
}
