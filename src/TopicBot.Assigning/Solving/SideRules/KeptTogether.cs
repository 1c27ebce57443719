using Google.OrTools.Sat;

namespace TopicBot.Assigning;

/// <summary>Some students get the same topic.</summary>
/// <param name="arcsByTopic">For each topic, the arcs by which any of them can reach it.</param>
internal sealed class KeptTogether(int[][] arcsByTopic, int students) : ISideRule
{
    public bool IsKeptBy(int[] flow) => arcsByTopic.Any(arcs => arcs.Sum(arc => flow[arc]) == students);

    /// <summary>Each sends them all to one topic, by preference to where one of them is already.</summary>
    public IEnumerable<IEnumerable<Bound>> Remedies(int[] flow, Network narrowed) => arcsByTopic
        .Where(arcs => arcs.Length == students)
        .OrderBy(arcs => arcs.Count(arc => narrowed.Arcs[arc].Moves))
        .ThenBy(arcs => arcs.Count(arc => narrowed.Arcs[arc].BreaksShield))
        .ThenByDescending(arcs => arcs.Sum(arc => flow[arc]))
        .ThenBy(arcs => arcs.Sum(arc => narrowed.Arcs[arc].Rank))
        .Select(arcs => arcs.Select(arc => new Bound(arc, Least: 1)));

    public void AddTo(IntegerModel model)
    {
        foreach (var arcs in arcsByTopic.Where(arcs => arcs.Any(model.CanCarry)))
        {
            var shared = arcs.Length == students ? model.Total([arcs[0]]) : LinearExpr.Constant(0);
            Array.ForEach(arcs, arc => model.Add(model.Total([arc]) == shared));
        }
    }
}
