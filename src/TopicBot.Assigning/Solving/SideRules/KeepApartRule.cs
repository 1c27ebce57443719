using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>No two of some students get the same topic.</summary>
/// <param name="arcsByTopic">For each topic, the arcs by which any of them can reach it.</param>
internal sealed class KeepApartRule(int[][] arcsByTopic) : ISideRule
{
    public IEnumerable<int> Arcs => arcsByTopic.SelectMany(arcs => arcs);

    public bool IsKeptBy(int[] flow) => !SharedTopics(flow).Any();

    /// <summary>Each bars one of them from where they meet.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) =>
        SharedTopics(flow).First().Where(arc => flow[arc] > 0).Select(arc => new[] { new ArcBound(arc, Most: 0) });

    public void AddTo(IntegerModel model)
    {
        foreach (var arcs in arcsByTopic.Where(arcs => arcs.Length > 1))
        {
            model.Add(LinearRow.AtMost(model.Total(arcs), 1));
        }
    }

    private IEnumerable<int[]> SharedTopics(int[] flow) => arcsByTopic.Where(arcs => arcs.Sum(arc => flow[arc]) > 1);
}
