namespace TopicBot.Assigning;

/// <summary>A rule that no flow can state.</summary>
internal interface ISideRule
{
    bool IsKeptBy(int[] flow);

    /// <summary>
    /// Ways to narrow the network that each rule out this flow, which breaks the rule. The likeliest comes first.
    /// </summary>
    IEnumerable<IEnumerable<Bound>> Remedies(int[] flow, Network narrowed);

    void AddTo(IntegerModel model);
}
