using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// The seats of a topic or of one group, as arcs between two nodes. Each costs more than the one before, so the cheapest flow is
/// the most even. Seats that can only be filled together are tied.
/// </summary>
internal sealed class SeatChain
{
    private readonly FlowNetwork network;
    private readonly int firstArc;
    private readonly int arcCount;

    /// <param name="template">Gives the two nodes, and what every seat has in common.</param>
    /// <param name="singleSeats">So many get an arc of their own. The others share as few as the head counts allow.</param>
    public SeatChain(FlowNetwork network, FlowArc template, HeadCounts counts, int singleSeats, bool mustRun)
    {
        this.network = network;
        Counts = counts;
        firstArc = network.Arcs.Count;
        var seatsBefore = 0;
        while (seatsBefore < counts.Largest && counts.NextAllowed(seatsBefore + 1) <= counts.Largest)
        {
            var width = seatsBefore < singleSeats ? 1 : WidthAfter(seatsBefore);
            var mustFill = mustRun && seatsBefore < counts.Least;
            network.AddArc(template with { Least = mustFill ? width : 0, Most = width, SeatsBefore = seatsBefore });
            seatsBefore += width;
        }

        arcCount = network.Arcs.Count - firstArc;
        Seats = seatsBefore;
        if (HasGaps)
        {
            TieGaps();
        }
    }

    public HeadCounts Counts { get; }

    public int Seats { get; }

    /// <summary>Some head counts up to <see cref="Seats"/> are not allowed.</summary>
    public bool HasGaps => Seats > 0 && Counts.Least > 1;

    /// <summary>Their flows add up to the head count. First seats come first.</summary>
    public IEnumerable<int> Arcs => Enumerable.Range(firstArc, arcCount);

    public int Load(int[] flow) => Arcs.Sum(arc => flow[arc]);

    public IEnumerable<ArcBound> AtLeast(int load) => Arcs.Select(arc => new ArcBound(arc, Least: ShareOfLoad(arc, load)));

    public IEnumerable<ArcBound> AtMost(int load) => Arcs.Select(arc => new ArcBound(arc, Most: ShareOfLoad(arc, load)));

    /// <summary>Several students share one arc, which understates how crowded they are.</summary>
    public bool Overflows(int[] flow) => flow.AsSpan(firstArc, arcCount).ContainsAnyExceptInRange(0, 1);

    /// <summary>Only the last arc can be wide and yet not tied, since no arc fills before the one ahead of it is full.</summary>
    private int WidthAfter(int seats)
    {
        var next = Counts.NextAllowed(seats + 1);
        var isRestFree = Counts.Allows(seats) && Counts.AllowsAllFrom(seats + 1);
        return (isRestFree ? Counts.Largest : next) - seats;
    }

    private void TieGaps()
    {
        var steps = Arcs.GroupBy(arc => Counts.NextAllowed(network.Arcs[arc].SeatsBefore + 1));
        network.Ties.AddRange(steps.Where(step => !Counts.Allows(step.Key - 1)).Select(step => new ArcTie([.. step])));
    }

    /// <summary>How many of so many students a seat arc carries, when the first seats fill first.</summary>
    private int ShareOfLoad(int arc, int load) => Math.Clamp(load - network.Arcs[arc].SeatsBefore, 0, network.Arcs[arc].Most);
}
