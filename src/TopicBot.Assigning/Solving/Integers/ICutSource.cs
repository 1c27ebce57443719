namespace TopicBot.Assigning.Solving.Integers;

/// <summary>
/// Knows rows that every solution in whole numbers keeps, but too many to list. They change no answer, and make the linear bound
/// sharp enough to prove one.
/// </summary>
internal interface ICutSource
{
    /// <summary>By how much a point must break a cut, for the cut to be worth a row.</summary>
    const double LeastViolation = 0.01;

    /// <summary>Some rows that this point breaks. Each has only an upper limit.</summary>
    /// <param name="point">By variable, a value that may be a fraction.</param>
    IEnumerable<LinearRow> CutsFor(double[] point);
}
