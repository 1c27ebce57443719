using TopicBot.Assigning.Solving.Cuts;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Tests.Solving;

/// <summary>A cut that ruled out a real solution would give a wrong proof. Courses for brute force need too few cuts.</summary>
public sealed class CutTests
{
    [Fact]
    public void TopicCuts_AtRandomPoints_KeepEveryWayToFillTheTopic() => AssertValid(random =>
    {
        List<FlowVariable> variables = [];
        var seats = AddSeats(random, variables);
        FlowVariable[] arrivals =
        [
            .. Enumerable.Range(0, 6).Select(_ => Add(variables, random.Next(1, 4), most: random.Next(5) == 0 ? 2 : 1)),
        ];
        var solutions = All(variables).Where(values => IsInOrder(seats, values) && Load(seats, values) == Load(arrivals, values));
        return (new TopicCuts(new(seats), arrivals), variables, solutions);
    });

    [Fact]
    public void SharedLimitCuts_AtRandomPoints_KeepEveryWayToShareTheLimit() => AssertValid(random =>
    {
        List<FlowVariable> variables = [];
        FlowVariable[][] topics = [.. Enumerable.Range(0, 3).Select(_ => AddSeats(random, variables))];
        var limit = random.Next(2, 10);
        var solutions = All(variables).Where(values =>
            topics.All(seats => IsInOrder(seats, values)) && topics.Sum(seats => Load(seats, values)) <= limit);
        return (new SharedLimitCuts([.. topics.Select(seats => new TopicLoad(seats))], limit), variables, solutions);
    });

    [Fact]
    public void RemainderCuts_AtRandomPoints_KeepEveryWayToSeatTheClass() => AssertValid(random =>
    {
        List<FlowVariable> variables = [];
        FlowVariable[][] topics = [.. Enumerable.Range(0, 3).Select(_ => AddSeats(random, variables))];
        var size = random.Next(2, 12);
        var solutions = All(variables).Where(values =>
            topics.All(seats => IsInOrder(seats, values)) && topics.Sum(seats => Load(seats, values)) == size);
        return (new RemainderCuts([.. topics.Select(seats => new TopicLoad(seats))], size), variables, solutions);
    });

    private static void AssertValid(Func<Random, (ICutSource, List<FlowVariable>, IEnumerable<int[]>)> draw)
    {
        var cutCount = 0;
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var (source, variables, solutions) = draw(random);
            var points = Enumerable.Range(0, 5).Select(_ => variables.Select(each => random.Next(4) * each.Most / 3.0).ToArray());
            var cuts = points.SelectMany(source.CutsFor).ToList();
            cutCount += cuts.Count;

            Assert.True(solutions.All(values => cuts.TrueForAll(cut => cut.IsKeptBy(values))), $"Seed {seed}");
        }

        Assert.InRange(cutCount, 50, int.MaxValue);
    }

    /// <summary>The smallest team, some single seats, and perhaps one variable for the rest.</summary>
    private static FlowVariable[] AddSeats(Random random, List<FlowVariable> variables) =>
    [
        Add(variables, random.Next(1, 4), most: 1),
        .. Enumerable.Range(0, random.Next(3)).Select(_ => Add(variables, size: 1, most: 1)),
        .. Enumerable.Range(0, random.Next(2)).Select(_ => Add(variables, size: 1, most: 3)),
    ];

    private static FlowVariable Add(List<FlowVariable> variables, int size, int most)
    {
        variables.Add(new(variables.Count, size, most));
        return variables[^1];
    }

    private static IEnumerable<int[]> All(List<FlowVariable> variables) => variables.Aggregate<FlowVariable, IEnumerable<int[]>>(
        [[]],
        (partial, next) => partial.SelectMany(values => Enumerable.Range(0, next.Most + 1).Select(int[] (v) => [.. values, v])));

    private static bool IsInOrder(FlowVariable[] seats, int[] values) =>
        seats.Zip(seats.Skip(1)).All(pair => values[pair.First.Index] > 0 || values[pair.Second.Index] == 0);

    private static int Load(FlowVariable[] some, int[] values) => some.Sum(each => each.Size * values[each.Index]);
}
