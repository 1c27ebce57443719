using System.Text.Json.Nodes;

namespace TopicBot.Tests.CommandLine;

/// <summary>The figures of a result with several places each, worked out from what the command line printed.</summary>
internal sealed class PlaceFigures(JsonNode check, JsonNode solve, string[] flags)
{
    private readonly int minPicks = int.Parse(flags.SkipWhile(flag => flag != "--min-picks").ElementAtOrDefault(1) ?? "1", null);

    public Dictionary<string, int> ByName()
    {
        var places = solve["assignments"].AsArray();
        var figures = new Dictionary<string, int> { ["places"] = places.Count };
        var firstRole = (string)check["roles"]?.AsArray().FirstOrDefault()?["role"];
        string PrefixOf(JsonNode place) => (string)place["role"] switch
        {
            null => "",
            var role when role == firstRole => "first role: ",
            _ => "other roles: ",
        };

        foreach (var inRoles in places.GroupBy(PrefixOf))
        {
            var ranked = inRoles.Select(RankOf).OfType<(int Rank, bool BreaksShield)>().ToList();
            figures[$"{inRoles.Key}shield broken"] = ranked.Count(each => each.BreaksShield);
            figures[$"{inRoles.Key}cost"] = ranked.Sum(each => flags.Contains("squared") ? each.Rank * each.Rank : each.Rank);
        }

        return figures;
    }

    /// <summary>Null for a student who ranked nothing.</summary>
    private (int Rank, bool BreaksShield)? RankOf(JsonNode place)
    {
        var student = check["students"].AsArray().Single(each => (string)each["student"] == (string)place["student"]);
        var tiers = student["ranking"].AsArray().Select(tier => tier.AsArray().GetValues<string>().ToList()).ToList();
        if (tiers.Count == 0)
        {
            return null;
        }

        var index = tiers.FindIndex(tier => tier.Contains((string)place["topic"]));
        var isOutside = index < 0 || (flags.Contains("top") && tiers.Take(index).Sum(tier => tier.Count) >= minPicks);
        return (index < 0 ? tiers.Count + 1 : index + 1, isOutside && tiers.Sum(tier => tier.Count) >= minPicks);
    }
}
