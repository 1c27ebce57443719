using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A topic runs with a whole team, or not at all.</summary>
internal sealed class TeamMinimumRule(MenuNetwork menu, int topic) : ISideRule
{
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

    /// <summary>The variable that says whether a topic runs comes with this very rule.</summary>
    public void AddTo(IntegerModel model) => model.TopicRuns(menu, topic);
}
