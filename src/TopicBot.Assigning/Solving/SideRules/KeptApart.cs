namespace TopicBot.Assigning;

/// <summary>No two of some students get the same topic.</summary>
/// <param name="arcsByTopic">For each topic, the arcs by which any of them can reach it.</param>
internal sealed class KeptApart(int[][] arcsByTopic) : ISideRule
{
    public bool IsKeptBy(int[] flow) => !Meetings(flow).Any();

    /// <summary>Each bars one of them from where they meet.</summary>
    public IEnumerable<IEnumerable<Bound>> Remedies(int[] flow, Network narrowed) =>
        Meetings(flow).First().Where(arc => flow[arc] > 0).Select(arc => new[] { new Bound(arc, Most: 0) });

    public void AddTo(IntegerModel model)
    {
        foreach (var arcs in arcsByTopic.Where(arcs => arcs.Count(model.CanCarry) > 1))
        {
            model.Add(model.Total(arcs) <= 1);
        }
    }

    private IEnumerable<int[]> Meetings(int[] flow) => arcsByTopic.Where(arcs => arcs.Sum(arc => flow[arc]) > 1);
}
