using System.Collections.Immutable;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <param name="Lists">How many have the topic on their list. A team counts once.</param>
/// <param name="Firsts">How many of them have it at the top.</param>
public sealed record TopicDemand(Topic Topic, int Lists, int Firsts)
{
    /// <summary>For every topic, in the menu's order. It reads each pick once, since a class can have millions.</summary>
    public static IReadOnlyList<TopicDemand> Of(Round round)
    {
        var tallies = round.Menu.Topics.ToDictionary(topic => topic.Code, _ => new Tally());
        foreach (var person in round.Students().Where(person => person.HasAnswered).OneOfEachTeam())
        {
            if (round.Settings.Ask == AskMode.Criteria)
            {
                var ranking = round.RankingOf(person);
                Count([.. ranking.Codes], ranking.Tiers, tallies);
            }
            else
            {
                Count(person.PickedCodes, person.Lists, tallies);
            }
        }

        return [.. round.Menu.Topics.Select(topic => tallies[topic.Code].For(topic))];
    }

    private static void Count(
        ImmutableArray<string> picks, IReadOnlyList<IReadOnlyList<string>> tiers, Dictionary<string, Tally> tallies)
    {
        foreach (var code in picks)
        {
            if (tallies.TryGetValue(code, out var tally))
            {
                tally.Lists++;
            }
        }

        var topTier = tiers.FirstOrDefault(tier => tier.Any(tallies.ContainsKey)) ?? [];
        foreach (var code in topTier.Where(tallies.ContainsKey))
        {
            tallies[code].Firsts++;
        }
    }

    private sealed class Tally
    {
        public int Lists { get; set; }

        public int Firsts { get; set; }

        public TopicDemand For(Topic topic) => new(topic, Lists, Firsts);
    }
}
