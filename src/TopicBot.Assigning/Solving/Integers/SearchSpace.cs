using TopicBot.Assigning.Solving.Sets;

namespace TopicBot.Assigning.Solving.Integers;

/// <summary>The solutions that are still in question: whole numbers within bounds that keep some rows. It is immutable.</summary>
internal sealed class SearchSpace
{
    /// <summary>Later passes find little, and what they would find the solvers find too.</summary>
    private const int MostPasses = 12;

    private SearchSpace(int[] lower, int[] upper, IReadOnlyList<LinearRow> rows)
    {
        Lower = lower;
        Upper = upper;
        Rows = rows;
    }

    /// <summary>By variable.</summary>
    public int[] Lower { get; }

    /// <summary>By variable.</summary>
    public int[] Upper { get; }

    /// <summary>Only those that could still be broken, and in them only the variables that are free.</summary>
    public IReadOnlyList<LinearRow> Rows { get; }

    /// <summary>Tightens the bounds by what each row implies. It takes the arrays over.</summary>
    /// <returns>Null if that alone shows there is no solution.</returns>
    public static SearchSpace? Of(int[] lower, int[] upper, IEnumerable<LinearRow> rows)
    {
        if (lower.Where((least, variable) => least > upper[variable]).Any())
        {
            return null;
        }

        var tightener = new BoundTightener(lower, upper);
        List<LinearRow> open = [.. rows];
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var changesBefore = tightener.Changes;
            if (!open.TrueForAll(tightener.TryTighten))
            {
                return null;
            }

            open.RemoveAll(tightener.IsAlwaysKept);
            if (tightener.Changes == changesBefore)
            {
                break;
            }
        }

        // The last pass may have fixed all of a row's variables without looking at the row again.
        var reduced = open.ConvertAll(tightener.WithoutFixedVariables);
        if (reduced.Exists(row => row.Terms.Length == 0))
        {
            return null;
        }

        return new(lower, upper, reduced);
    }

    public bool IsFree(int variable) => Lower[variable] < Upper[variable];

    public int[] FreeVariables() => [.. Enumerable.Range(0, Lower.Length).Where(IsFree)];

    /// <param name="rows">Over free variables only.</param>
    public SearchSpace WithRows(IEnumerable<LinearRow> rows) => new(Lower, Upper, [.. rows]);

    public bool Allows(SearchPart part, int[] values) =>
        Array.TrueForAll(part.Variables, variable => values[variable] >= Lower[variable] && values[variable] <= Upper[variable])
        && Array.TrueForAll(part.Rows, row => row.IsKeptBy(values));

    /// <summary>The row with this space's fixed variables moved into its limits.</summary>
    public LinearRow Reduce(LinearRow row) => new BoundTightener(Lower, Upper).WithoutFixedVariables(row);

    /// <summary>The least and the most that the bounds allow a sum to be.</summary>
    /// <param name="costs">By variable.</param>
    public (long Least, long Most) RangeOf(long[] costs)
    {
        long least = 0;
        long most = 0;
        for (var variable = 0; variable < costs.Length; variable++)
        {
            var (atLower, atUpper) = (costs[variable] * Lower[variable], costs[variable] * Upper[variable]);
            least += Math.Min(atLower, atUpper);
            most += Math.Max(atLower, atUpper);
        }

        return (least, most);
    }

    /// <summary>The free variables in groups that share no row, and so can be solved apart. The largest comes last.</summary>
    public List<SearchPart> Parts()
    {
        var sets = new DisjointSets(Lower.Length);
        foreach (var row in Rows)
        {
            foreach (var term in row.Terms)
            {
                sets.Join(row.Terms[0].Variable, term.Variable);
            }
        }

        var rowsBySet = Rows.Where(row => row.Terms.Length > 0).ToLookup(row => sets.Find(row.Terms[0].Variable));
        var parts = FreeVariables().GroupBy(sets.Find).Select(set => new SearchPart([.. set], [.. rowsBySet[set.Key]]));
        return [.. parts.OrderBy(part => part.Variables.Length)];
    }
}

/// <summary>Free variables, with all the rows that they appear in.</summary>
internal sealed record SearchPart(int[] Variables, LinearRow[] Rows)
{
    public long CostAt(int[] values, long[] costs) => Variables.Sum(variable => costs[variable] * values[variable]);
}
