namespace TopicBot.Assigning;

/// <summary>Tiers of topic codes, best first. No tier is empty and no code appears twice.</summary>
public sealed class Ranking
{
    /// <summary>Gaps close up, and a repeated topic keeps its first place.</summary>
    public Ranking(IEnumerable<IEnumerable<string>> tiers)
    {
        // Plain loops, since a class with complete rankings comes through here with students × topics codes.
        HashSet<string> seen = new(tiers.TryGetNonEnumeratedCount(out var count) ? count : 0);
        List<string[]> kept = new(count);
        List<string> fresh = [];
        foreach (var tier in tiers)
        {
            fresh.Clear();
            foreach (var code in tier)
            {
                if (seen.Add(code))
                {
                    fresh.Add(code);
                }
            }

            if (fresh.Count > 0)
            {
                kept.Add([.. fresh]);
            }
        }

        Tiers = kept;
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
