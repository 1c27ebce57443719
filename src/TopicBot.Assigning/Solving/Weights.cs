using System.Numerics;
using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>Turns "rank / weight" into whole numbers, which both solvers need.</summary>
internal static class Weights
{
    /// <summary>Leaves room to add up millions of arcs in 64 bits.</summary>
    private const long DearestArc = 1L << 36;

    /// <summary>
    /// By topic, a number in proportion to 1 / weight: exactly so if that fits, and otherwise as nearly as fits.
    /// </summary>
    /// <param name="worstRankCost">The most that a result will be multiplied by.</param>
    public static long[] UnitCosts(Topic[] topics, long worstRankCost)
    {
        var whole = topics.Select(topic => topic.Weight).Distinct().ToDictionary(weight => weight, Whole);
        if (whole.Count < 2)
        {
            return [.. topics.Select(_ => 1L)];
        }

        var ceiling = whole.Values.Min() * Math.Max(1, DearestArc / worstRankCost);
        var scale = BigInteger.One;
        foreach (var weight in whole.Values)
        {
            scale = scale > ceiling ? scale : scale / BigInteger.GreatestCommonDivisor(scale, weight) * weight;
        }

        scale = BigInteger.Min(scale, ceiling);
        var units = whole.ToDictionary(each => each.Key, each => Math.Max(1, (long)((scale + (each.Value / 2)) / each.Value)));
        return [.. topics.Select(topic => units[topic.Weight])];
    }

    /// <summary>The weight times 10²⁸, which is whole for every decimal.</summary>
    private static BigInteger Whole(decimal weight) =>
        (new BigInteger(weight) * BigInteger.Pow(10, 28)) + new BigInteger(weight % 1 * 1e28m);
}
