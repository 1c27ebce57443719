using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>The way back to the hub for those who get no place.</summary>
internal sealed class WaitingNetwork
{
    private readonly WaitingLot lot;
    private readonly bool drawsLot;
    private readonly int node;

    private WaitingNetwork(FlowNetwork network, IndexedCourse course)
    {
        lot = new(course.Source);
        drawsLot = course.Depth == SearchDepth.Admission;
        node = network.AddNode();

        // Whoever is left over by the groups' sizes is found by counting, which a search would take long to prove.
        var teamSizes = course.Students.Select(student => student.Shape.Size);
        var fewest = course.Students.Length - new SeatCounter(course.Source, teamSizes).MostSeated();
        network.AddArc(new(node, FlowNetwork.Hub, fewest, course.Students.Length) { IsTotal = true });
    }

    /// <returns>Null for a course with no waiting list.</returns>
    public static WaitingNetwork? For(FlowNetwork network, IndexedCourse course) =>
        course.Source.HasWaitingList() ? new(network, course) : null;

    /// <summary>The arc by which a student waits, alone or with their team.</summary>
    public FlowArc ArcFor(IndexedStudent student, int from) => new(from, node, 0, 1)
    {
        IsWaiting = true,
        IsMove = student.KeptTopic is not null,
        DeniesClaim = WaitingLot.HasClaim(student.Source),
        PriorityClass = student.PriorityClass,
        LotDraw = drawsLot ? lot.DrawOf((student.Team?.Members ?? [student]).Select(member => member.Source)) : 0,
    };
}
