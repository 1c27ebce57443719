using System.Collections;
using System.Runtime.InteropServices;

namespace TopicBot.Assigning.Courses;

/// <summary>Tiers of topic codes, best first. No tier is empty and no code appears twice.</summary>
/// <remarks>Kept flat, since a class with complete rankings has students × topics tiers.</remarks>
public sealed class Ranking
{
    private readonly List<string> codes;

    /// <summary>Where each tier starts, and lastly where they end.</summary>
    private readonly List<int> starts;

    /// <summary>Gaps close up, and a repeated topic keeps its first place.</summary>
    public Ranking(IEnumerable<IEnumerable<string>> tiers)
    {
        _ = tiers.TryGetNonEnumeratedCount(out var expectedCount);
        HashSet<string> seen = new(expectedCount);
        codes = new(expectedCount);
        starts = new(expectedCount + 1) { 0 };
        foreach (var tier in tiers)
        {
            foreach (var code in tier as string[] ?? [.. tier])
            {
                if (seen.Add(code))
                {
                    codes.Add(code);
                }
            }

            if (codes.Count > starts[^1])
            {
                starts.Add(codes.Count);
            }
        }

        Tiers = new TierList(this);
    }

    public static Ranking Empty { get; } = new([]);

    public IReadOnlyList<IReadOnlyList<string>> Tiers { get; }

    /// <summary>How many topics are ranked.</summary>
    public int Count => codes.Count;

    public IReadOnlyList<string> Codes => codes;

    public static Ranking InOrder(params IEnumerable<string> codes) => new(codes.Select(code => new[] { code }));

    /// <summary>The topic's tier, counted from 1, or null when it is not ranked.</summary>
    public int? RankOf(string code)
    {
        var position = codes.IndexOf(code);
        if (position < 0)
        {
            return null;
        }

        return RankAt(position);
    }

    public override string ToString() => string.Join(", ", Tiers.Select(tier => string.Join('=', tier)));

    /// <summary>The rank of the topic at that position in <see cref="Codes"/>.</summary>
    internal int RankAt(int position)
    {
        // A miss is the complement of the next tier's index, which is this tier's rank.
        var tier = starts.BinarySearch(position);
        return tier >= 0 ? tier + 1 : ~tier;
    }

    /// <summary>As an item of <see cref="Tiers"/>, without the copy.</summary>
    internal ReadOnlySpan<string> TierAt(int tier) => CollectionsMarshal.AsSpan(codes)[starts[tier]..starts[tier + 1]];

    private sealed class TierList(Ranking ranking) : IReadOnlyList<IReadOnlyList<string>>
    {
        public int Count => ranking.starts.Count - 1;

        public IReadOnlyList<string> this[int tier] => ranking.codes[ranking.starts[tier]..ranking.starts[tier + 1]];

        public IEnumerator<IReadOnlyList<string>> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(tier => this[tier]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
