using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.Engines;

/// <summary>A rule that no flow can state.</summary>
internal interface ISideRule
{
    /// <summary>The arcs whose flows decide whether it is kept.</summary>
    IEnumerable<int> Arcs { get; }

    bool IsKeptBy(int[] flow);

    /// <summary>
    /// Ways to narrow the network that each rule out this flow, which breaks the rule. The likeliest comes first.
    /// </summary>
    IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed);

    /// <summary>Adds the rows that state the rule, beyond the network's ties, and any cuts that sharpen them.</summary>
    void AddTo(IntegerModel model);
}
