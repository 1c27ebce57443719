namespace TopicBot.Assigning.Solving.Integers;

/// <summary>
/// What the prices of a space's rows prove about a cost. A solution costs the bound, plus a penalty for each step that a variable
/// or a row takes away from its cheapest end. That holds for any prices, and is worked out in whole numbers, so rounding errors
/// in the linear solver can weaken a proof but never make it wrong.
/// </summary>
internal sealed class DualBound
{
    /// <summary>Amounts are kept in multiples of 2⁻³².</summary>
    private const int FractionBits = 32;

    /// <summary>Keeps all sums within 128 bits.</summary>
    private const double LargestPrice = 1e15;

    private readonly Int128 bound;

    /// <summary>By variable. Where it is negative, the upper bound is the cheapest end.</summary>
    private readonly Int128[] variablePenalties;

    /// <param name="costs">By variable.</param>
    public DualBound(SearchSpace space, long[] costs)
    {
        Space = space;
        variablePenalties = Array.ConvertAll(costs, Scaled);
        foreach (var row in space.Rows.Where(row => row.Price != 0))
        {
            var penalty = PenaltyOf(row);
            foreach (var (variable, coefficient) in row.Terms)
            {
                variablePenalties[variable] -= penalty * coefficient;
            }
        }

        bound = BoundOver(Enumerable.Range(0, costs.Length), space.Rows);
    }

    public SearchSpace Space { get; }

    /// <summary>No solution costs less.</summary>
    public long LeastCost => WholeAtOrAbove(bound);

    public long LeastCostOf(SearchPart part) => WholeAtOrAbove(BoundOver(part.Variables, part.Rows));

    /// <summary>A smaller space that still has every solution which costs at most so much.</summary>
    /// <returns>Null if there is plainly none.</returns>
    public SearchSpace? Within(long mostCost)
    {
        var room = Scaled(mostCost) - bound;
        if (room < 0)
        {
            return null;
        }

        int[] lower = [.. Space.Lower];
        int[] upper = [.. Space.Upper];
        foreach (var variable in Space.FreeVariables())
        {
            var penalty = variablePenalties[variable];
            var steps = (int)StepsWithin(room, penalty, upper[variable] - lower[variable]);
            if (penalty > 0)
            {
                upper[variable] = lower[variable] + steps;
            }
            else
            {
                lower[variable] = upper[variable] - steps;
            }
        }

        return SearchSpace.Of(lower, upper, Space.Rows.Select(row => Narrow(row, room)));
    }

    /// <summary>Whether no solution in <see cref="Within"/> can cost more than was asked, so that no row need say so.</summary>
    public bool IsSharpAt(long mostCost)
    {
        var room = Scaled(mostCost) - bound;
        var tightener = new BoundTightener(Space.Lower, Space.Upper);
        var dearest = bound;
        foreach (var variable in Space.FreeVariables())
        {
            var penalty = Int128.Abs(variablePenalties[variable]);
            dearest += penalty * StepsWithin(room, penalty, Space.Upper[variable] - Space.Lower[variable]);
        }

        foreach (var row in Space.Rows.Where(row => row.Price != 0))
        {
            var (least, most) = tightener.RangeOf(row);
            var penalty = PenaltyOf(row);
            var span = penalty > 0 ? Math.Min(most, row.Most) - row.Least : row.Most - Math.Max(least, row.Least);
            dearest += Int128.Abs(penalty) * StepsWithin(room, penalty, span);
        }

        return dearest < Scaled(mostCost + 1);
    }

    /// <summary>
    /// Rising costs to look within. The first frees only the variables that the bound itself does, each next one half as many
    /// again, and the last all.
    /// </summary>
    public IEnumerable<long> Targets()
    {
        long[] costsOfFreeing =
        [
            .. Space.FreeVariables().Select(variable => WholeAtOrAbove(bound + Int128.Abs(variablePenalties[variable]))).Order(),
        ];
        var leastTarget = LeastCost;
        var freed = 0;
        while (true)
        {
            while (freed < costsOfFreeing.Length && costsOfFreeing[freed] <= leastTarget)
            {
                freed++;
            }

            if (freed == costsOfFreeing.Length)
            {
                break;
            }

            yield return costsOfFreeing[freed] - 1;
            leastTarget = costsOfFreeing[Math.Min(freed + (freed / 2), costsOfFreeing.Length - 1)];
        }

        yield return LinearRow.Endless;
    }

    private static Int128 Scaled(long amount) => (Int128)amount << FractionBits;

    private static long WholeAtOrAbove(Int128 amount) =>
        (long)Int128.Clamp(-(-amount >> FractionBits), -LinearRow.Endless, LinearRow.Endless);

    private static long StepsWithin(Int128 room, Int128 penalty, long span)
    {
        if (penalty == 0)
        {
            return span;
        }

        return (long)Int128.Min(span, room / Int128.Abs(penalty));
    }

    /// <summary>Where it is negative, the row's upper limit is its cheapest end.</summary>
    private static Int128 PenaltyOf(LinearRow row)
    {
        var isUsable = Math.Abs(row.Price) < LargestPrice && (row.Price > 0 ? row.HasLeast : row.HasMost);
        return isUsable ? (Int128)Math.Round(Math.ScaleB(row.Price, FractionBits)) : 0;
    }

    private static LinearRow Narrow(LinearRow row, Int128 room)
    {
        var penalty = PenaltyOf(row);
        if (penalty == 0)
        {
            return row;
        }

        var steps = StepsWithin(room, penalty, row.Most - row.Least);
        return penalty > 0 ? row with { Most = row.Least + steps } : row with { Least = row.Most - steps };
    }

    private Int128 BoundOver(IEnumerable<int> variables, IEnumerable<LinearRow> rows)
    {
        Int128 total = 0;
        foreach (var variable in variables)
        {
            var penalty = variablePenalties[variable];
            total += penalty * (penalty > 0 ? Space.Lower[variable] : Space.Upper[variable]);
        }

        foreach (var row in rows.Where(row => row.Price != 0))
        {
            var penalty = PenaltyOf(row);
            total += penalty * (penalty > 0 ? row.Least : row.Most);
        }

        return total;
    }
}
