using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rankings;

/// <summary>Makes rankings from what was read.</summary>
internal static class RankingBuilder
{
    /// <param name="place">Called only for a warning, since a large class has many rows and few warnings.</param>
    public static Ranking FromTiers(IReadOnlyList<IReadOnlyList<string>> tiers, Func<string> place, ParseDiagnostics diagnostics)
    {
        var ranking = new Ranking(tiers);
        if (ranking.Count < tiers.Sum(tier => tier.Count))
        {
            var repeated = tiers.SelectMany(tier => tier).CountBy(code => code).First(code => code.Value > 1).Key;
            diagnostics.Warn(place(), $"{Quote(repeated)} is ranked more than once, so its first place counts.");
        }

        return ranking;
    }

    /// <summary>The lowest number is best, and equal numbers are a tie.</summary>
    public static Ranking FromNumbers(List<(string Code, decimal Rank)> marks, Func<string> place, ParseDiagnostics diagnostics)
    {
        var tiers = marks.GroupBy(mark => mark.Rank, mark => mark.Code).OrderBy(tier => tier.Key).Select(tier => tier.ToList());
        return FromTiers([.. tiers], place, diagnostics);
    }
}
