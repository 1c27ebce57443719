using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>An arc that only teams of one size take carries whole teams.</summary>
internal sealed class WholeTeamsRule(int exit, int teamSize) : ISideRule
{
    public IEnumerable<int> Arcs => [exit];

    public bool IsKeptBy(int[] flow) => flow[exit] % teamSize == 0;

    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        var inWholeTeams = flow[exit] - (flow[exit] % teamSize);
        return [[new(exit, Least: inWholeTeams + teamSize)], [new(exit, Most: inWholeTeams)]];
    }

    /// <summary>The exit's tie says it all.</summary>
    public void AddTo(IntegerModel model)
    {
    }
}
