using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Reports;

/// <summary>How many students put a topic first, second and third.</summary>
internal sealed record TopicPopularity(Topic Topic, IReadOnlyList<int> ByRank)
{
    public const int Ranks = 3;

    public int Total => ByRank.Sum();

    /// <summary>Every topic of the menu, the most often first at the top.</summary>
    public static IEnumerable<TopicPopularity> Of(Course course)
    {
        var counts = course.Menu.Topics.ToDictionary(topic => topic.Code, _ => new int[Ranks]);
        foreach (var student in course.Students)
        {
            foreach (var (index, tier) in student.Ranking.Tiers.Take(Ranks).Index())
            {
                foreach (var code in tier.Where(counts.ContainsKey))
                {
                    counts[code][index]++;
                }
            }
        }

        return course.Menu.Topics
            .Select(topic => new TopicPopularity(topic, counts[topic.Code]))
            .OrderByDescending(demand => demand.ByRank[0])
            .ThenByDescending(demand => demand.Total);
    }
}
