using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.Cuts;

/// <summary>
/// Keeps a fraction of a group from taking up the students who are left over. If a class is one more than a multiple of four,
/// the topics are together at least one above multiples of four, and at least three below them.
/// </summary>
internal sealed class RemainderCuts(TopicLoad[] topics, int classSize) : ICutSource
{
    /// <summary>Where sizes vary more than this, some mix of them takes up any remainder.</summary>
    private const int MostDivisors = 4;

    private readonly LinearRow[] cuts = [.. Divisors(topics).SelectMany(divisor => CutsBy(divisor, topics, classSize))];

    public IEnumerable<LinearRow> CutsFor(double[] point) =>
        cuts.Where(cut => cut.ViolationAt(point) > ICutSource.LeastViolation);

    private static IEnumerable<int> Divisors(TopicLoad[] topics) => topics
        .SelectMany(topic => new[] { topic.Least, topic.Most })
        .Where(size => size > 1)
        .CountBy(size => size)
        .OrderByDescending(size => size.Value)
        .Take(MostDivisors)
        .Select(size => size.Key);

    private static IEnumerable<LinearRow> CutsBy(int divisor, TopicLoad[] topics, int classSize)
    {
        if (classSize % divisor == 0)
        {
            return [];
        }

        return [Cut(size => size % divisor), Cut(size => (divisor - (size % divisor)) % divisor)];

        LinearRow Cut(Func<int, int> remainderOf)
        {
            int[] remainders = [.. Enumerable.Range(0, topics.Max(topic => topic.Most) + 1).Select(remainderOf)];
            var total = topics.SelectMany(topic => topic.AtLeast(remainders));
            return LinearRow.AtMost(total.Select(term => term.Times(-1)), -remainderOf(classSize));
        }
    }
}
