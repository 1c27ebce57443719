using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.Cuts;

/// <summary>A topic's head count, by the variables of its seats, which fill in order. The first says whether it runs.</summary>
internal sealed class TopicLoad(FlowVariable[] seats)
{
    public int Least { get; } = seats[0].Size;

    public int Most { get; } = seats.Sum(seat => seat.Size * seat.Most);

    public int Runs => seats[0].Index;

    /// <summary>For those of some topics that have a seat.</summary>
    public static TopicLoad[] Of(IntegerModel model, IEnumerable<SeatChain> topics) =>
        [.. topics.Where(topic => topic.Seats > 0).Select(topic => new TopicLoad(model.VariablesOf(topic.Arcs)))];

    public bool IsWholeAt(double[] point) => Array.TrueForAll(seats, seat => seat.IsWholeAt(point));

    /// <summary>Terms that add up to at least a function of the head count.</summary>
    /// <param name="function">By head count, from 0 for 0. Past its end it keeps its last value.</param>
    public IEnumerable<LinearTerm> AtLeast(int[] function) => Terms(function, Math.Max);

    /// <summary>Terms that add up to at most a function of the head count.</summary>
    /// <inheritdoc cref="AtLeast" path="/param"/>
    public IEnumerable<LinearTerm> AtMost(int[] function) => Terms(function, Math.Min);

    /// <param name="choose">One slope for a variable of many steps, from those that the function has there.</param>
    private IEnumerable<LinearTerm> Terms(int[] function, Func<int, int, int> choose)
    {
        int Rise(int from, int size) =>
            function[Math.Min(from + size, function.Length - 1)] - function[Math.Min(from, function.Length - 1)];

        var load = 0;
        foreach (var (variable, size, steps) in seats)
        {
            if (load >= function.Length - 1)
            {
                yield break;
            }

            var slope = Rise(load, size);
            for (var step = 1; step < Math.Min(steps, function.Length); step++)
            {
                slope = choose(slope, Rise(load + (step * size), size));
            }

            yield return new(variable, slope);
            load += size * steps;
        }
    }
}
