using System.Text.Json.Nodes;

namespace TopicBot.Tests.CommandLine;

/// <summary>The figures of a result by role and priority class, worked out from what the command line printed.</summary>
internal sealed class PlaceFigures(JsonNode check, JsonNode solve, string[] flags)
{
    private readonly int minPicks = int.Parse(flags.SkipWhile(flag => flag != "--min-picks").ElementAtOrDefault(1) ?? "1", null);

    private JsonArray Students => check["students"].AsArray();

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

        if (flags.Contains("wait"))
        {
            return figures.Concat(WaitingByClass()).ToDictionary();
        }

        foreach (var inRoles in places.GroupBy(place => PrefixOf(place) + ClassPrefix(StudentOf(place))))
        {
            var ranked = inRoles.Select(RankOf).OfType<(int Rank, bool BreaksShield)>().ToList();
            figures[$"{inRoles.Key}shield broken"] = ranked.Count(each => each.BreaksShield);
            figures[$"{inRoles.Key}cost"] = ranked.Sum(each => flags.Contains("squared") ? each.Rank * each.Rank : each.Rank);
        }

        return figures;
    }

    /// <summary>Who waits goes by lot, so these stand in place of the costs.</summary>
    private Dictionary<string, int> WaitingByClass()
    {
        var waiting = solve["waiting"].AsArray().GetValues<string>().ToHashSet();
        return Students.GroupBy(ClassPrefix).ToDictionary(
            each => $"{each.Key}waiting", each => each.Count(student => waiting.Contains((string)student["student"])));
    }

    private string ClassPrefix(JsonNode student) =>
        Students.Any(each => (int)each["priority"] != 0) ? $"priority {student["priority"]}: " : "";

    private JsonNode StudentOf(JsonNode place) => Students.Single(each => (string)each["student"] == (string)place["student"]);

    /// <summary>Null for a student who ranked nothing.</summary>
    private (int Rank, bool BreaksShield)? RankOf(JsonNode place)
    {
        var tiers = StudentOf(place)["ranking"].AsArray().Select(tier => tier.AsArray().GetValues<string>().ToList()).ToList();
        if (tiers.Count == 0)
        {
            return null;
        }

        var index = tiers.FindIndex(tier => tier.Contains((string)place["topic"]));
        var isOutside = index < 0 || (flags.Contains("top") && tiers.Take(index).Sum(tier => tier.Count) >= minPicks);
        return (index < 0 ? tiers.Count + 1 : index + 1, isOutside && tiers.Sum(tier => tier.Count) >= minPicks);
    }
}
