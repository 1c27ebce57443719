using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A group that runs has its first seat taken. Groups are counted by that, so a flow would rather skip it.</summary>
internal sealed class FirstSeatRule(SeatChain seats) : ISideRule
{
    public IEnumerable<int> Arcs => seats.Arcs;

    public bool IsKeptBy(int[] flow) => flow[seats.Arcs.First()] > 0 || seats.Load(flow) == 0;

    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed) => [seats.AtLeast(1), seats.AtMost(0)];

    /// <summary>The rule on the group's head count fills its seats in order.</summary>
    public void AddTo(IntegerModel model)
    {
    }
}
