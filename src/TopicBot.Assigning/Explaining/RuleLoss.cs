using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Explaining;

/// <summary>What the class loses by one rule, before it is put into words.</summary>
/// <param name="Rank">The rank at which students are counted, for the kinds that do.</param>
internal sealed record RuleLoss(CourseRule Rule, RuleLossKind Kind, long Amount, int Rank = 0)
{
    /// <summary>The amount is that of one priority class among several.</summary>
    public bool IsOfOneClass { get; init; }

    /// <summary>Orders losses as the solver weighs them.</summary>
    public (long Moved, long Waiting, long Places, long OutsideShield, long Ranks) Severity =>
        (AmountOf(RuleLossKind.Moved), AmountOf(RuleLossKind.Waiting), AmountOf(RuleLossKind.Places),
            AmountOf(RuleLossKind.OutsideShield), AmountOf(RuleLossKind.Ranks));

    private long AmountOf(RuleLossKind kind) => Kind == kind ? Amount : 0;
}

internal enum RuleLossKind
{
    Moved,
    Waiting,
    Places,
    OutsideShield,
    Ranks,
    MoreAtRank,
    FewerAtRank,
    SquaredRanks,
}
