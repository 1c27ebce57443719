using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>At most so many of a theme's topics run, where a flow can only count their students.</summary>
internal sealed class ThemeLimitRule(MenuNetwork menu, int[] topics, int max) : ISideRule
{
    public IEnumerable<int> Arcs => topics.SelectMany(menu.ArcsOf);

    public bool IsKeptBy(int[] flow) => topics.Count(topic => menu.Load(topic, flow) > 0) <= max;

    /// <summary>Keeps only the fullest topics, or only the largest, or else closes a single one.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        int Load(int topic) => menu.Load(topic, flow);

        var keepFullest = CloseAllButBest(narrowed, Load);
        var keepLargest = CloseAllButBest(narrowed, topic => menu.Seats[topic]);
        var closeOne = topics.Where(topic => Load(topic) > 0).OrderBy(Load).Select(topic => menu.AtMost(topic, 0));
        return [keepFullest, keepLargest, .. closeOne];
    }

    public void AddTo(IntegerModel model) => model.Add(LinearRow.AtMost(model.TopicsThatRun(menu, topics), max));

    private IEnumerable<ArcBound> CloseAllButBest(FlowNetwork narrowed, Func<int, int> merit) => topics
        .OrderByDescending(topic => MustRun(topic, narrowed))
        .ThenByDescending(merit)
        .Skip(max)
        .SelectMany(topic => menu.AtMost(topic, 0));

    private bool MustRun(int topic, FlowNetwork narrowed) => menu.ArcsOf(topic).Any(arc => narrowed.Arcs[arc].Least > 0);
}
