namespace TopicBot.Assigning;

/// <summary>Tiers of topic codes, best first. No tier is empty and no code appears twice.</summary>
public sealed class Ranking
{
    /// <summary>Gaps close up, and a repeated topic keeps its first place.</summary>
    public Ranking(IEnumerable<IEnumerable<string>> tiers)
    {
        HashSet<string> seen = [];
        Tiers = [.. tiers.Select(tier => tier.Where(seen.Add).ToArray()).Where(tier => tier.Length > 0)];
        Count = seen.Count;
    }

    public static Ranking Empty { get; } = new([]);

    public IReadOnlyList<IReadOnlyList<string>> Tiers { get; }

    /// <summary>How many topics are ranked.</summary>
    public int Count { get; }

    public IEnumerable<string> Codes => Tiers.SelectMany(tier => tier);

    public static Ranking InOrder(params IEnumerable<string> codes) => new(codes.Select(code => new[] { code }));

    /// <summary>The topic's tier, counted from 1, or null when it is not ranked.</summary>
    public int? RankOf(string code)
    {
        for (var tier = 0; tier < Tiers.Count; tier++)
        {
            if (Tiers[tier].Contains(code))
            {
                return tier + 1;
            }
        }

        return null;
    }

    public override string ToString() => string.Join(", ", Tiers.Select(tier => string.Join('=', tier)));
}
