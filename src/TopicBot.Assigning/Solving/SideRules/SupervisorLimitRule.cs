using TopicBot.Assigning.Solving.Cuts;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>At most so many students over a supervisor's topics, which a flow cannot say where those cross themes.</summary>
internal sealed class SupervisorLimitRule(MenuNetwork menu, int[] topics, int max) : ISideRule
{
    public IEnumerable<int> Arcs => topics.SelectMany(menu.ArcsOf);

    public bool IsKeptBy(int[] flow) => Excess(flow) <= 0;

    /// <summary>
    /// Each caps one topic: a team with students to spare if there is one, and otherwise the smallest is closed.
    /// </summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) => topics
        .Where(topic => menu.Load(topic, flow) > 0)
        .OrderByDescending(topic => SpareStudents(topic, flow))
        .ThenBy(topic => menu.Load(topic, flow))
        .Select(topic => menu.AtMost(topic, ReducedLoad(topic, flow)));

    public void AddTo(IntegerModel model)
    {
        model.Add(LinearRow.AtMost(model.Total(Arcs), max));
        model.Add(new SharedLimitCuts(TopicLoad.Of(model, menu, topics), max));
    }

    private int Excess(int[] flow) => topics.Sum(topic => menu.Load(topic, flow)) - max;

    private int SpareStudents(int topic, int[] flow) => Math.Max(0, menu.Load(topic, flow) - menu.TeamSize(topic));

    private int ReducedLoad(int topic, int[] flow)
    {
        var spare = SpareStudents(topic, flow);
        if (spare == 0)
        {
            return 0;
        }

        return menu.Load(topic, flow) - Math.Min(spare, Excess(flow));
    }
}
