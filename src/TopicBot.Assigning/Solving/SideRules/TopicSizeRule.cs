using TopicBot.Assigning.Solving.Cuts;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A topic runs with a whole team, or not at all.</summary>
internal sealed class TopicSizeRule(MenuNetwork menu, int topic) : ISideRule
{
    public IEnumerable<int> Arcs => menu.TeamSize(topic) > 1 ? menu.ArcsOf(topic) : [];

    public bool IsKeptBy(int[] flow)
    {
        var load = menu.Load(topic, flow);
        return load == 0 || load >= menu.TeamSize(topic);
    }

    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        var close = menu.AtMost(topic, 0);
        var fill = menu.AtLeast(topic, menu.TeamSize(topic));
        var isOverHalfFull = 2 * menu.Load(topic, flow) > menu.TeamSize(topic);
        if (isOverHalfFull)
        {
            return [fill, close];
        }

        return [close, fill];
    }

    /// <summary>The seats of the smallest team are tied, so their variable says whether the topic runs.</summary>
    public void AddTo(IntegerModel model)
    {
        model.FillInOrder([.. menu.ArcsOf(topic)]);
        model.Add(new TopicCuts(new(model.VariablesOf(menu.ArcsOf(topic))), model.VariablesInto(menu.NodeOf(topic))));
    }
}
