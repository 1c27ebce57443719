using System.Numerics;

namespace TopicBot.Assigning.Solving.Counting;

/// <summary>A set of whole numbers from 0 up, with a bit for each.</summary>
internal readonly record struct NumberSet
{
    private readonly BigInteger bits;

    private NumberSet(BigInteger bits) => this.bits = bits;

    public static NumberSet Zero { get; } = Between(0, 0);

    /// <summary>-1 if it is empty.</summary>
    public int Largest => (int)bits.GetBitLength() - 1;

    /// <summary>Empty if the last comes before the first.</summary>
    public static NumberSet Between(int first, int last)
    {
        if (last < first)
        {
            return default;
        }

        return new(((BigInteger.One << (last - first + 1)) - 1) << first);
    }

    public bool Contains(int number) => !(bits >> number).IsEven;

    public NumberSet Union(NumberSet other) => new(bits | other.bits);

    public NumberSet Intersect(NumberSet other) => new(bits & other.bits);

    /// <summary>Every sum of one number from each set. It is quickest where the other has few gaps.</summary>
    public NumberSet Plus(NumberSet other)
    {
        var sums = BigInteger.Zero;
        var rest = other.bits;
        var offset = 0;
        while (!rest.IsZero)
        {
            var gap = (int)BigInteger.TrailingZeroCount(rest);
            var run = (int)BigInteger.TrailingZeroCount(~(rest >> gap));
            sums |= PlusAnyBelow(run) << (offset + gap);
            rest >>= gap + run;
            offset += gap + run;
        }

        return new(sums);
    }

    private BigInteger PlusAnyBelow(int limit)
    {
        var sums = bits;
        for (var covered = 1; covered < limit; covered *= 2)
        {
            sums |= sums << Math.Min(covered, limit - covered);
        }

        return sums;
    }
}
