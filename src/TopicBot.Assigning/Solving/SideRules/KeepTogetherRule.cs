using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A team takes each way as a whole, or not at all.</summary>
/// <param name="ways">For each topic or pool that it can go to, the arc of each member.</param>
internal sealed class KeepTogetherRule(IReadOnlyList<int[]> ways) : ISideRule
{
    public IEnumerable<int> Arcs => ways.SelectMany(arcs => arcs);

    public bool IsKeptBy(int[] flow) => ways.All(arcs => Array.TrueForAll(arcs, arc => flow[arc] == flow[arcs[0]]));

    /// <summary>Each sends them all one way, by preference where one of them goes already.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) => ways
        .Where(arcs => arcs.Any(arc => flow[arc] == 0))
        .OrderBy(arcs => arcs.Count(arc => narrowed.Arcs[arc].IsMove))
        .ThenBy(arcs => arcs.Count(arc => narrowed.Arcs[arc].BreaksShield))
        .ThenByDescending(arcs => arcs.Sum(arc => flow[arc]))
        .ThenBy(arcs => arcs.Sum(arc => narrowed.Arcs[arc].Rank))
        .Select(arcs => arcs.Select(arc => new ArcBound(arc, Least: 1)));

    /// <summary>The ties of the ways say it all.</summary>
    public void AddTo(IntegerModel model)
    {
    }
}
