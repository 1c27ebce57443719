using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Exports;

/// <summary>How many students put a topic first, second and third.</summary>
internal sealed record Demand(Topic Topic, IReadOnlyList<int> ByRank)
{
    public const int Ranks = 3;

    public int Total => ByRank.Sum();

    /// <summary>Every topic of the menu, the most often first at the top.</summary>
    public static IEnumerable<Demand> Of(Course course)
    {
        var counts = course.Students
            .SelectMany(student => student.Ranking.Tiers.Take(Ranks).SelectMany((tier, at) => tier.Select(code => (code, at))))
            .CountBy(pick => pick)
            .ToDictionary();
        return course.Menu.Topics
            .Select(topic => new Demand(
                topic, [.. Enumerable.Range(0, Ranks).Select(at => counts.GetValueOrDefault((topic.Code, at)))]))
            .OrderByDescending(demand => demand.ByRank[0])
            .ThenByDescending(demand => demand.Total);
    }
}
