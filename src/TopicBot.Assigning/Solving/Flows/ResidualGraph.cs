using System.Runtime.InteropServices;

namespace TopicBot.Assigning.Solving.Flows;

/// <summary>
/// The ways in which a flow could still change. Each arc is two edges: one along it, with the room that is left, and one back,
/// with what it carries above its least. A node's edges lie side by side, since the searches wait mostly for memory.
/// </summary>
internal sealed class ResidualGraph
{
    /// <summary>By node, where its edges start, and lastly where they end.</summary>
    private readonly int[] firstEdges;

    /// <summary>By position among the arcs, the edge along the arc.</summary>
    private readonly int[] forwardEdges;

    /// <summary>With every arc at its least.</summary>
    /// <param name="arcs">The indices of the arcs that may change.</param>
    /// <param name="costs">By index.</param>
    /// <param name="surpluses">By node, how much more arrives than leaves.</param>
    public ResidualGraph(FlowNetwork network, List<int> arcs, long[] costs, long[] surpluses)
    {
        Surpluses = surpluses;
        firstEdges = FirstEdges(network, arcs);
        forwardEdges = new int[arcs.Count];
        Edges = new ResidualEdge[2 * arcs.Count];
        int[] nextEdges = [.. firstEdges];
        for (var position = 0; position < arcs.Count; position++)
        {
            var (from, to, least, most) = network.Arcs[arcs[position]];
            var cost = costs[arcs[position]];
            var (forward, back) = (nextEdges[from]++, nextEdges[to]++);
            Edges[forward] = new() { To = to, Opposite = back, Cost = cost, Room = most - least };
            Edges[back] = new() { To = from, Opposite = forward, Cost = -cost };
            forwardEdges[position] = forward;
        }
    }

    public ResidualEdge[] Edges { get; }

    /// <summary>By node. A flow has none, and a shortage is below zero.</summary>
    public long[] Surpluses { get; }

    public int NodeCount => Surpluses.Length;

    public int ArcCount => forwardEdges.Length;

    public (int First, int End) EdgesOf(int node) => (firstEdges[node], firstEdges[node + 1]);

    public int StartOf(int edge) => Edges[Edges[edge].Opposite].To;

    public int EdgeAlong(int position) => forwardEdges[position];

    /// <summary>What the arc at that position carries above its least.</summary>
    public int FlowOf(int position) => Edges[Edges[forwardEdges[position]].Opposite].Room;

    public void Send(int edge, int amount)
    {
        ref var along = ref Edges[edge];
        ref var back = ref Edges[along.Opposite];
        along.Room -= amount;
        back.Room += amount;
        Surpluses[along.To] += amount;
        Surpluses[back.To] -= amount;
    }

    private static int[] FirstEdges(FlowNetwork network, List<int> arcs)
    {
        var firstEdges = new int[network.NodeCount + 1];
        foreach (var index in arcs)
        {
            var arc = network.Arcs[index];
            firstEdges[arc.From + 1]++;
            firstEdges[arc.To + 1]++;
        }

        for (var node = 0; node < network.NodeCount; node++)
        {
            firstEdges[node + 1] += firstEdges[node];
        }

        return firstEdges;
    }
}

/// <summary>Packed, since a large class has millions.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct ResidualEdge
{
    public long Cost;
    public int To;
    public int Opposite;
    public int Room;
}
