using TopicBot.Assigning.Solving.Cuts;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>
/// At most so many places over some topics, such as a supervisor's. A flow cannot say that where such sets cross.
/// </summary>
internal sealed class SharedLimitRule(SeatChain[] topics, int max) : ISideRule
{
    /// <summary>False where the limit follows from other rules, and so is not worth sharpening.</summary>
    public bool HasCuts { get; init; } = true;

    public IEnumerable<int> Arcs => topics.SelectMany(topic => topic.Arcs);

    public bool IsKeptBy(int[] flow) => Excess(flow) <= 0;

    /// <summary>
    /// Each caps one topic: one with students to spare if there is one, and otherwise the smallest is closed.
    /// </summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) => topics
        .Where(topic => topic.Load(flow) > 0)
        .OrderByDescending(topic => SpareStudents(topic, flow))
        .ThenBy(topic => topic.Load(flow))
        .Select(topic => topic.AtMost(ReducedLoad(topic, flow)));

    public void AddTo(IntegerModel model)
    {
        model.Add(LinearRow.AtMost(model.Total(Arcs), max));
        if (HasCuts)
        {
            model.Add(new SharedLimitCuts(TopicLoad.Of(model, topics), max));
        }
    }

    private static int SpareStudents(SeatChain topic, int[] flow) => Math.Max(0, topic.Load(flow) - topic.Counts.Least);

    private int Excess(int[] flow) => topics.Sum(topic => topic.Load(flow)) - max;

    private int ReducedLoad(SeatChain topic, int[] flow)
    {
        var spare = SpareStudents(topic, flow);
        if (spare == 0)
        {
            return 0;
        }

        return topic.Load(flow) - Math.Min(spare, Excess(flow));
    }
}
