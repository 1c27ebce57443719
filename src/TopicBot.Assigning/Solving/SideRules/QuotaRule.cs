using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Integers;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>A group that runs keeps one quota.</summary>
/// <param name="index">The quota's, as in <see cref="TeamShape.Tagged"/>.</param>
internal sealed class QuotaRule(QuotaGates group, Quota quota, int index) : ISideRule
{
    public IEnumerable<int> Arcs => group.All.Select(gate => gate.Arc).Concat(group.Seats.Arcs);

    private IEnumerable<QuotaGate> TaggedGates => group.All.Where(gate => gate.Shape.Tagged[index] > 0);

    public bool IsKeptBy(int[] flow) => group.Seats.Load(flow) == 0
        || quota.Allows(TaggedGates.Sum(gate => flow[gate.Arc] / gate.Shape.Size * gate.Shape.Tagged[index]));

    /// <summary>One team with the tag more or fewer, or else the group is closed.</summary>
    public IEnumerable<IEnumerable<ArcBound>> Remedies(int[] flow, FlowNetwork narrowed)
    {
        var changes = quota.Kind == QuotaKind.AtLeast
            ? TaggedGates.Select(gate => new ArcBound(gate.Arc, Least: flow[gate.Arc] + gate.Shape.Size))
            : TaggedGates.Select(gate => new ArcBound(gate.Arc, Most: flow[gate.Arc] - gate.Shape.Size));
        return [.. changes.Where(bound => bound.Most >= 0).Select(bound => new[] { bound }), group.Seats.AtMost(0)];
    }

    public void AddTo(IntegerModel model)
    {
        // More than a minimum asks for is of no use to it, and leaving that out sharpens the bound.
        var worth = quota.Kind == QuotaKind.AtLeast ? quota.Count : int.MaxValue;
        var tagged = TaggedGates.Select(gate =>
            new LinearTerm(model.VariablesOf([gate.Arc])[0].Index, Math.Min(worth, gate.Shape.Tagged[index])));
        var surplus = tagged.Concat(model.HowManyRun([group.Seats]).Select(runs => runs.Times(-quota.Count)));
        model.Add(quota.Kind == QuotaKind.AtLeast ? LinearRow.AtLeast(surplus, 0) : LinearRow.AtMost(surplus, 0));
    }
}
