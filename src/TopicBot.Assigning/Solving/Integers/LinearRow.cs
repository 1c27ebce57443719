namespace TopicBot.Assigning.Solving.Integers;

/// <summary>A constraint: the terms add up to between <paramref name="Least"/> and <paramref name="Most"/>.</summary>
/// <param name="Terms">Each variable appears once.</param>
internal sealed record LinearRow(LinearTerm[] Terms, long Least, long Most)
{
    /// <summary>Stands for "no limit", and leaves room to calculate.</summary>
    public const long Endless = long.MaxValue / 4;

    /// <summary>It holds an earlier goal to what was reached, and is no rule of the problem.</summary>
    public bool HoldsGoal { get; init; }

    /// <summary>What the last linear relaxation would save for each step that the row gave way: its dual value.</summary>
    public double Price { get; init; }

    public bool HasLeast => Least > -Endless / 2;

    public bool HasMost => Most < Endless / 2;

    public static LinearRow AtMost(IEnumerable<LinearTerm> terms, long most) => Between(terms, -Endless, most);

    public static LinearRow AtLeast(IEnumerable<LinearTerm> terms, long least) => Between(terms, least, Endless);

    /// <param name="terms">A variable may appear several times.</param>
    public static LinearRow Between(IEnumerable<LinearTerm> terms, long least, long most)
    {
        List<LinearTerm> sorted = [.. terms];
        sorted.Sort((one, other) => one.Variable.CompareTo(other.Variable));
        List<LinearTerm> merged = new(sorted.Count);
        foreach (var term in sorted)
        {
            if (merged.Count > 0 && merged[^1].Variable == term.Variable)
            {
                merged[^1] = term with { Coefficient = merged[^1].Coefficient + term.Coefficient };
            }
            else
            {
                merged.Add(term);
            }
        }

        merged.RemoveAll(term => term.Coefficient == 0);
        return new([.. merged], least, most);
    }

    public long TotalAt(int[] values)
    {
        long total = 0;
        foreach (var (variable, coefficient) in Terms)
        {
            total += coefficient * values[variable];
        }

        return total;
    }

    /// <summary>By how much a point passes <see cref="Most"/>.</summary>
    public double ViolationAt(double[] point)
    {
        double total = -Most;
        foreach (var (variable, coefficient) in Terms)
        {
            total += coefficient * point[variable];
        }

        return total;
    }

    public bool IsKeptBy(int[] values)
    {
        var total = TotalAt(values);
        return total >= Least && total <= Most;
    }
}

/// <param name="Variable">The variable's index.</param>
internal readonly record struct LinearTerm(int Variable, long Coefficient)
{
    public LinearTerm Times(long factor) => new(Variable, Coefficient * factor);
}
