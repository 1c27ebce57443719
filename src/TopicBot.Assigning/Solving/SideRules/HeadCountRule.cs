using TopicBot.Assigning.Solving.Cuts;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A topic, or one group of it, has a head count that makes whole groups.</summary>
/// <param name="entrances">The nodes at which its students arrive.</param>
internal sealed class HeadCountRule(SeatChain seats, int[] entrances) : ISideRule
{
    public IEnumerable<int> Arcs => seats.HasGaps ? seats.Arcs : [];

    public bool IsKeptBy(int[] flow) => seats.Counts.Allows(seats.Load(flow));

    /// <summary>Down to the last head count that is allowed, or up to the next. The nearer comes first.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        var load = seats.Load(flow);
        var (below, above) = (seats.Counts.PreviousAllowed(load), seats.Counts.NextAllowed(load));
        if (above - load < load - below)
        {
            return [seats.AtLeast(above), seats.AtMost(below)];
        }

        return [seats.AtMost(below), seats.AtLeast(above)];
    }

    /// <summary>The seats that bridge each gap are tied, so filling them in order leaves only the allowed counts.</summary>
    public void AddTo(IntegerModel model)
    {
        model.FillInOrder([.. seats.Arcs]);
        model.Add(new TopicCuts(new(model.VariablesOf(seats.Arcs)), model.VariablesInto(entrances)));
    }
}
