using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <param name="Lists">How many students have the topic on their list.</param>
/// <param name="Firsts">How many of them have it at the top.</param>
public sealed record TopicDemand(Topic Topic, int Lists, int Firsts)
{
    /// <summary>For every topic, in the menu's order. It reads each pick once, since a class can have millions.</summary>
    public static IReadOnlyList<TopicDemand> Of(Round round)
    {
        var tallies = round.Menu.Topics.ToDictionary(topic => topic.Code, _ => new Tally());
        foreach (var person in round.Students())
        {
            var tiers = round.Settings.Ask == AskMode.Criteria ? round.RankingOf(person).Tiers : person.Lists;
            Count(tiers, tallies);
        }

        return [.. round.Menu.Topics.Select(topic => tallies[topic.Code].For(topic))];
    }

    private static void Count(IReadOnlyList<IReadOnlyList<string>> tiers, Dictionary<string, Tally> tallies)
    {
        int? topTier = null;
        for (var tier = 0; tier < tiers.Count; tier++)
        {
            var codes = tiers[tier];
            for (var index = 0; index < codes.Count; index++)
            {
                if (!tallies.TryGetValue(codes[index], out var tally))
                {
                    continue;
                }

                topTier ??= tier;
                tally.Lists++;
                if (tier == topTier)
                {
                    tally.Firsts++;
                }
            }
        }
    }

    private sealed class Tally
    {
        public int Lists { get; set; }

        public int Firsts { get; set; }

        public TopicDemand For(Topic topic) => new(topic, Lists, Firsts);
    }
}
