using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>Of each set of arcs, at most one is taken: by students who are kept apart, or by one student within a gap.</summary>
internal sealed class AtMostOneRule(int[][] arcSets) : ISideRule
{
    public IEnumerable<int> Arcs => arcSets.SelectMany(arcs => arcs);

    public bool IsKeptBy(int[] flow) => !CrowdedSets(flow).Any();

    /// <summary>Each closes one of the arcs that are taken together.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) =>
        CrowdedSets(flow).First().Where(arc => flow[arc] > 0).Select(arc => new[] { new ArcBound(arc, Most: 0) });

    public void AddTo(IntegerModel model)
    {
        foreach (var arcs in arcSets.Where(arcs => arcs.Length > 1))
        {
            model.Add(LinearRow.AtMost(model.Total(arcs), 1));
        }
    }

    private IEnumerable<int[]> CrowdedSets(int[] flow) => arcSets.Where(arcs => arcs.Sum(arc => flow[arc]) > 1);
}
