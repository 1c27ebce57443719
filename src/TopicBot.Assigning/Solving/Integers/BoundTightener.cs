namespace TopicBot.Assigning.Solving.Integers;

/// <summary>Narrows the bounds of variables, in place, to what single rows leave them.</summary>
internal sealed class BoundTightener(int[] lower, int[] upper)
{
    /// <summary>How often a bound has moved.</summary>
    public int Changes { get; private set; }

    /// <returns>False if the row cannot be kept.</returns>
    public bool TryTighten(LinearRow row)
    {
        var (least, most) = RangeOf(row);
        var roomToRise = row.Most - least;
        var roomToFall = most - row.Least;
        if (roomToRise < 0 || roomToFall < 0)
        {
            return false;
        }

        foreach (var (variable, coefficient) in row.Terms)
        {
            var (oldLower, oldUpper) = (lower[variable], upper[variable]);
            var step = Math.Abs(coefficient);
            if (step * (oldUpper - oldLower) <= Math.Min(roomToRise, roomToFall))
            {
                continue;
            }

            var (roomAboveLower, roomBelowUpper) = coefficient > 0 ? (roomToRise, roomToFall) : (roomToFall, roomToRise);
            upper[variable] = (int)Math.Min(oldUpper, oldLower + (roomAboveLower / step));
            lower[variable] = (int)Math.Max(oldLower, oldUpper - (roomBelowUpper / step));
            Changes++;
            if (lower[variable] > upper[variable])
            {
                return false;
            }
        }

        return true;
    }

    public bool IsAlwaysKept(LinearRow row)
    {
        var (least, most) = RangeOf(row);
        return least >= row.Least && most <= row.Most;
    }

    public LinearRow WithoutFixedVariables(LinearRow row)
    {
        if (Array.TrueForAll(row.Terms, IsFree))
        {
            return row;
        }

        var settled = row.Terms.Where(term => !IsFree(term)).Sum(term => term.Coefficient * lower[term.Variable]);
        return row with { Terms = Array.FindAll(row.Terms, IsFree), Least = row.Least - settled, Most = row.Most - settled };
    }

    public (long Least, long Most) RangeOf(LinearRow row)
    {
        long least = 0;
        long most = 0;
        foreach (var (variable, coefficient) in row.Terms)
        {
            least += coefficient * (coefficient > 0 ? lower[variable] : upper[variable]);
            most += coefficient * (coefficient > 0 ? upper[variable] : lower[variable]);
        }

        return (least, most);
    }

    private bool IsFree(LinearTerm term) => lower[term.Variable] < upper[term.Variable];
}
