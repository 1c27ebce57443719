using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// The groups of one topic, each with seats of its own, ahead of the topic's seats. It is drawn only where the head count does
/// not settle them: where teams have to fit in, quotas hold, or an earlier result has groups to keep.
/// </summary>
internal sealed class GroupNetwork
{
    /// <summary>Past this size, groups are not evened out to the last student.</summary>
    private const int SingleSeats = 64;

    private readonly FlowNetwork network;
    private readonly IndexedCourse course;
    private readonly HeadCounts counts;
    private readonly OrderedDictionary<TeamShape, GroupEntrance> entrancesByShape = [];

    /// <param name="exit">The node from which the topic's seats lead on.</param>
    /// <param name="keptNumbers">Of the topic's groups in the earlier result. There may be more than it now takes.</param>
    public GroupNetwork(FlowNetwork network, IndexedCourse course, HeadCounts counts, int exit, int[] keptNumbers)
    {
        this.network = network;
        this.course = course;
        this.counts = counts;
        var newGroups = Enumerable.Repeat<int?>(null, Math.Max(0, counts.Groups - keptNumbers.Length));
        Groups = [.. keptNumbers.Cast<int?>().Concat(newGroups).Select(number => AddGroup(number, exit))];
        foreach (var shape in course.Shapes.Where(shape => shape.Size <= counts.Most))
        {
            entrancesByShape.Add(shape, AddEntrance(shape));
        }
    }

    public IReadOnlyList<GroupSlot> Groups { get; }

    public IEnumerable<GroupEntrance> Entrances => entrancesByShape.Values;

    /// <summary>The node by which whoever had that group stays in it.</summary>
    public int NodeOfKept(int number, TeamShape shape) => Groups.First(group => group.KeptNumber == number).NodeFor(shape);

    /// <summary>The node by which teams of that shape reach any of the groups.</summary>
    public int EntranceFor(TeamShape shape) => entrancesByShape[shape].Node;

    /// <summary>Who is in which group. A kept group keeps its number, and new ones take the lowest that are free.</summary>
    /// <param name="arrivals">In the order of the lot, which so decides who works with whom.</param>
    public IEnumerable<(TopicArrival Arrival, int Group)> Split(IEnumerable<TopicArrival> arrivals, int[] flow)
    {
        var numbers = NumbersOfGroups(flow);
        var free = entrancesByShape.ToDictionary(each => each.Key, each => new Queue<int>(
            each.Value.Arcs.SelectMany((arc, group) => Enumerable.Repeat(numbers[group], flow[arc] / each.Key.Size))));
        return [.. arrivals.Select(arrival => (arrival, arrival.KeptGroup ?? free[TeamShape.Of(arrival.Students)].Dequeue()))];
    }

    private int[] NumbersOfGroups(int[] flow)
    {
        var kept = Groups.Select(group => group.KeptNumber).OfType<int>();
        Queue<int> unused = new(Enumerable.Range(1, Groups.Count).Except(kept));
        return [.. Groups.Select(group => group.KeptNumber ?? (group.Seats.Load(flow) > 0 ? unused.Dequeue() : 0))];
    }

    private GroupSlot AddGroup(int? keptNumber, int exit)
    {
        var node = network.AddNode();
        var seat = new FlowArc(node, exit, 0, 1) { IsGroupSeat = true };
        var ofOneGroup = new HeadCounts(counts.Least, counts.Most, Groups: 1);
        var seats = new SeatChain(network, seat, ofOneGroup, SingleSeats, mustRun: false);
        return new(node, seats, keptNumber, course.Quotas.Length > 0 ? new(network, course, seats, node) : null);
    }

    private GroupEntrance AddEntrance(TeamShape shape)
    {
        var teamSize = shape.Size;
        var node = network.AddNode();
        var mostTeams = counts.Most / teamSize;
        var arcs = new int[Groups.Count];
        foreach (var (index, group) in Groups.Index())
        {
            var draw = TieBreakLot.Draw(course.Ticket("group", $"{index} {shape}"), 0);
            arcs[index] = network.AddArc(new(node, group.NodeFor(shape), 0, mostTeams * teamSize) { GroupDraw = draw });
            network.Ties.Add(new([arcs[index]], Steps: mostTeams));
        }

        return new(node, teamSize, arcs);
    }
}

/// <param name="KeptNumber">Null for a group that the earlier result did not have.</param>
/// <param name="Gates">Null in a course without quotas.</param>
internal sealed record GroupSlot(int Node, SeatChain Seats, int? KeptNumber, QuotaGates? Gates)
{
    public int NodeFor(TeamShape shape) => Gates?.NodeFor(shape) ?? Node;
}

/// <param name="Arcs">One to each group.</param>
internal sealed record GroupEntrance(int Node, int TeamSize, int[] Arcs);
