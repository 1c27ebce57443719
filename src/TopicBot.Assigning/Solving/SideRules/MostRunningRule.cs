using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>At most so many of a theme's topics run, or of a topic's groups. A flow can only count their students.</summary>
internal sealed class MostRunningRule(SeatChain[] members, int max) : ISideRule
{
    public IEnumerable<int> Arcs => members.SelectMany(member => member.Arcs);

    public bool IsKeptBy(int[] flow) => members.Count(member => member.Load(flow) > 0) <= max;

    /// <summary>Keeps only the fullest, or only the largest, or else closes a single one.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        int Load(SeatChain member) => member.Load(flow);

        var keepFullest = CloseAllButBest(narrowed, Load);
        var keepLargest = CloseAllButBest(narrowed, member => member.Seats);
        var closeOne = members.Where(member => Load(member) > 0).OrderBy(Load).Select(member => member.AtMost(0));
        return [keepFullest, keepLargest, .. closeOne];
    }

    public void AddTo(IntegerModel model) => model.Add(LinearRow.AtMost(model.HowManyRun(members), max));

    private static bool MustRun(SeatChain member, FlowNetwork narrowed) => member.Arcs.Any(arc => narrowed.Arcs[arc].Least > 0);

    private IEnumerable<ArcBound> CloseAllButBest(FlowNetwork narrowed, Func<SeatChain, int> merit) => members
        .OrderByDescending(member => MustRun(member, narrowed))
        .ThenByDescending(merit)
        .Skip(max)
        .SelectMany(member => member.AtMost(0));
}
