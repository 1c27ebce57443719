using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.Cuts;

/// <summary>
/// Keeps a topic from half running for whole students. Each cut gives points to some of those who could come, and says that
/// they score no more than fits into the seats that are taken.
/// </summary>
internal sealed class TopicCuts(TopicLoad load, FlowVariable[] arrivals) : ICutSource
{
    /// <summary>In larger topics, only the cuts on single arrivals are worth their work.</summary>
    private const int MostSeats = 64;

    public IEnumerable<LinearRow> CutsFor(double[] point)
    {
        if (load.IsWholeAt(point) && Array.TrueForAll(arrivals, arrival => arrival.IsWholeAt(point)))
        {
            return [];
        }

        FlowVariable[] present =
        [
            .. arrivals.Where(arrival => arrival.Most == 1 && point[arrival.Index] > ICutSource.LeastViolation)
                .OrderByDescending(arrival => point[arrival.Index]),
        ];
        var cuts = present.Select(CutOnOne);
        if (load.Most <= MostSeats)
        {
            var sizes = arrivals.Select(arrival => arrival.Size).Append(1).Distinct();
            var deepest = sizes.Select(size => CutsBySize(size, present).MaxBy(cut => cut.ViolationAt(point)));
            cuts = cuts.Concat(deepest.OfType<LinearRow>());
        }

        return cuts.Where(cut => cut.ViolationAt(point) > ICutSource.LeastViolation);
    }

    private LinearRow CutOnOne(FlowVariable arrival)
    {
        var mostPoints = new int[arrival.Size + 1];
        mostPoints[^1] = 1;
        return Cut([new(arrival.Index, 1)], mostPoints);
    }

    /// <summary>
    /// For a size of one, the fullest arrivals score a point for each student. For a larger size, every team scores a point for
    /// each time that it holds that size, and the fullest of the smaller arrivals score one.
    /// </summary>
    private IEnumerable<LinearRow> CutsBySize(int size, FlowVariable[] fullestFirst)
    {
        List<LinearTerm> scored = [];
        var mostPoints = new int[load.Most + 1];
        if (size > 1)
        {
            foreach (var team in arrivals.Where(arrival => arrival.Size >= size))
            {
                Score(team, team.Size / size, scored, mostPoints);
            }

            yield return Cut(scored, mostPoints);
        }

        foreach (var arrival in fullestFirst.Where(arrival => size == 1 || arrival.Size < size))
        {
            Score(arrival, size == 1 ? arrival.Size : 1, scored, mostPoints);
            if (scored.Count > 1)
            {
                yield return Cut(scored, mostPoints);
            }
        }
    }

    /// <summary>One step of the knapsack algorithm.</summary>
    /// <param name="mostPoints">By head count, the most that those who score can get.</param>
    private static void Score(FlowVariable arrival, int points, List<LinearTerm> scored, int[] mostPoints)
    {
        scored.Add(new(arrival.Index, points));
        for (var copy = 0; copy < arrival.Most; copy++)
        {
            for (var seats = mostPoints.Length - 1; seats >= arrival.Size; seats--)
            {
                mostPoints[seats] = Math.Max(mostPoints[seats], mostPoints[seats - arrival.Size] + points);
            }
        }
    }

    private LinearRow Cut(List<LinearTerm> scored, int[] mostPoints) =>
        LinearRow.AtMost([.. scored, .. load.AtLeast(mostPoints).Select(term => term.Times(-1))], 0);
}
