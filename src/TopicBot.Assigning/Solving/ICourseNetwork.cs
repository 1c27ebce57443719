using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving;

/// <summary>A course as a flow problem, and the way back from a flow to who gets what.</summary>
internal interface ICourseNetwork
{
    FlowProblem Problem { get; }

    /// <summary>They may break a rule, if the network is drawn too small.</summary>
    /// <param name="flow">One that keeps the side rules.</param>
    IEnumerable<Place> PlacesIn(int[] flow);

    /// <summary>Nobody went through a pool that understates their rank, so only tie-breaks can call for wider limits.</summary>
    bool HasTrueRanks(int[] flow);

    /// <returns>Null if the flow is within the present limits.</returns>
    NetworkLimits? WiderLimitsFor(int[] flow);
}
