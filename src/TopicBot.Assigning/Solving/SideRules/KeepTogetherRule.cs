using Google.OrTools.Sat;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>Some students get the same topic.</summary>
/// <param name="arcsByTopic">For each topic, the arcs by which any of them can reach it.</param>
internal sealed class KeepTogetherRule(int[][] arcsByTopic, int students) : ISideRule
{
    public bool IsKeptBy(int[] flow) => arcsByTopic.Any(arcs => arcs.Sum(arc => flow[arc]) == students);

    /// <summary>Each sends them all to one topic, by preference to where one of them is already.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) => arcsByTopic
        .Where(IsOpenToAll)
        .OrderBy(arcs => arcs.Count(arc => narrowed.Arcs[arc].IsMove))
        .ThenBy(arcs => arcs.Count(arc => narrowed.Arcs[arc].BreaksShield))
        .ThenByDescending(arcs => arcs.Sum(arc => flow[arc]))
        .ThenBy(arcs => arcs.Sum(arc => narrowed.Arcs[arc].Rank))
        .Select(arcs => arcs.Select(arc => new ArcBound(arc, Least: 1)));

    public void AddTo(IntegerModel model)
    {
        foreach (var arcs in arcsByTopic.Where(arcs => arcs.Any(model.CanCarry)))
        {
            var shared = IsOpenToAll(arcs) ? model.Total([arcs[0]]) : LinearExpr.Constant(0);
            foreach (var arc in arcs)
            {
                model.Add(model.Total([arc]) == shared);
            }
        }
    }

    private bool IsOpenToAll(int[] arcsToTopic) => arcsToTopic.Length == students;
}
