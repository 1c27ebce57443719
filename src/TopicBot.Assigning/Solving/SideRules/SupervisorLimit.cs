namespace TopicBot.Assigning;

/// <summary>At most so many students over a supervisor's topics, which a flow cannot say where those cross themes.</summary>
internal sealed class SupervisorLimit(Seating seating, int[] topics, int max) : ISideRule
{
    public bool IsKeptBy(int[] flow) => Excess(flow) <= 0;

    /// <summary>
    /// Each caps one topic: a team with students to spare if there is one, and otherwise the smallest is closed.
    /// </summary>
    public IEnumerable<IEnumerable<Bound>> Remedies(int[] flow, Network narrowed) =>
        from topic in topics
        let load = seating.Load(topic, flow)
        let spare = Math.Max(0, load - seating.TeamSize(topic))
        where load > 0
        orderby spare descending, load
        select seating.AtMost(topic, spare > 0 ? load - Math.Min(spare, Excess(flow)) : 0);

    public void AddTo(IntegerModel model) => model.Add(model.Total(topics.SelectMany(seating.ArcsOf)) <= max);

    private int Excess(int[] flow) => topics.Sum(topic => seating.Load(topic, flow)) - max;
}
