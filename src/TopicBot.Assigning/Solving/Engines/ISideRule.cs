using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>A rule that no flow can state.</summary>
internal interface ISideRule
{
    bool IsKeptBy(int[] flow);

    /// <summary>
    /// Ways to narrow the network that each rule out this flow, which breaks the rule. The likeliest comes first.
    /// </summary>
    IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed);

    void AddTo(IntegerModel model);
}
