using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A role after the first has students only on a topic that runs.</summary>
/// <param name="isNeeded">The topic runs only if the role has its students, too.</param>
internal sealed class RoleFollowsTopicRule(SeatChain topic, SeatChain role, bool isNeeded) : ISideRule
{
    public IEnumerable<int> Arcs => topic.Arcs.Concat(role.Arcs);

    public bool IsKeptBy(int[] flow)
    {
        var (runs, hasRole) = (topic.Load(flow) > 0, role.Load(flow) > 0);
        return runs == hasRole || (runs && !isNeeded);
    }

    /// <summary>The role follows the topic, or else the topic the role.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        ArcBound[] neither = [.. topic.AtMost(0), .. role.AtMost(0)];
        ArcBound[] both = [.. topic.AtLeast(1), .. role.AtLeast(1)];
        return topic.Load(flow) > 0 ? [both, neither] : [neither, both];
    }

    public void AddTo(IntegerModel model)
    {
        var difference = model.HowManyRun([topic]).Concat(model.HowManyRun([role]).Select(term => term.Times(-1)));
        model.Add(LinearRow.Between(difference, 0, isNeeded ? 0 : 1));
    }
}
