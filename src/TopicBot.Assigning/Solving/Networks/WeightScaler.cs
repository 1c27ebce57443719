using System.Numerics;
using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>Turns "rank / weight" into whole numbers, which both solvers need.</summary>
internal static class WeightScaler
{
    /// <summary>Leaves room to add up millions of arcs in 64 bits.</summary>
    private const long MostArcCost = 1L << 36;

    /// <summary>
    /// By topic, a number in proportion to 1 / weight: exactly so if that fits, and otherwise as nearly as fits.
    /// </summary>
    /// <param name="worstRankCost">The most that a result will be multiplied by.</param>
    public static long[] UnitCosts(Topic[] topics, long worstRankCost)
    {
        var wholeWeights = topics.Select(topic => topic.Weight).Distinct().ToDictionary(weight => weight, ToWhole);
        if (wholeWeights.Count < 2)
        {
            return [.. topics.Select(_ => 1L)];
        }

        var ceiling = wholeWeights.Values.Min() * Math.Max(1, MostArcCost / worstRankCost);
        var scale = LeastCommonMultiple(wholeWeights.Values, ceiling);
        var unitCosts = wholeWeights.ToDictionary(weight => weight.Key, weight => RoundedQuotient(scale, weight.Value));
        return [.. topics.Select(topic => unitCosts[topic.Weight])];
    }

    /// <returns>The ceiling, if the multiple would pass it.</returns>
    private static BigInteger LeastCommonMultiple(IEnumerable<BigInteger> numbers, BigInteger ceiling)
    {
        var multiple = BigInteger.One;
        foreach (var number in numbers)
        {
            multiple = multiple / BigInteger.GreatestCommonDivisor(multiple, number) * number;
            if (multiple > ceiling)
            {
                return ceiling;
            }
        }

        return multiple;
    }

    private static long RoundedQuotient(BigInteger scale, BigInteger weight) =>
        Math.Max(1, (long)((scale + (weight / 2)) / weight));

    /// <summary>The weight times 10²⁸, which is whole for every decimal.</summary>
    private static BigInteger ToWhole(decimal weight) =>
        (new BigInteger(weight) * BigInteger.Pow(10, 28)) + new BigInteger(weight % 1 * 1e28m);
}
