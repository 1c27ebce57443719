using TopicBot.Assigning.Courses;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Draws rankings in which most students want the same few topics.</summary>
internal static class PopularRankings
{
    public const int Picks = 10;

    /// <summary>Zipf's law with an exponent of 0.8, by a race in which a more wanted topic tends to arrive sooner.</summary>
    public static Ranking Draw(Random random, string[] mostWantedFirst)
    {
        double TimeOfArrival(int place) => -Math.Log(random.NextDouble()) * Math.Pow(place + 1, 0.8);

        var firstToArrive = mostWantedFirst.Index().OrderBy(topic => TimeOfArrival(topic.Index)).Take(Picks);
        return Ranking.InOrder(firstToArrive.Select(topic => topic.Item));
    }
}
