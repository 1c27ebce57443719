using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Budgets;

namespace TopicBot.Assigning;

public sealed record SolveOptions
{
    /// <summary>
    /// Bounds the integer search for the best ranks, which only some rules need. A flow is quick and always runs to its end.
    /// </summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Ends the integer search with the best that it has found.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Hears from the integer search, on the solver's thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// An earlier result to repair: the fewest move, and the objective comes second. It may name students and topics that are
    /// gone.
    /// </summary>
    public Allocation? Keep { get; init; }

    /// <summary>
    /// For the integer searches that explain a clash. Past it, a clash goes unreported or names more rules than it must.
    /// </summary>
    internal TimeSpan ClashTimeLimit { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>
    /// For the spread and the lot, as in <see cref="SearchBudget.WorkLeft"/>. The clock plays no part in those, so that a seed
    /// gives the same assignment on every machine.
    /// </summary>
    internal double TieWork { get; init; } = 10;

    /// <summary>Measures the time limits. CP-SAT is told what is left, and counts that itself.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal SearchBudget StartBudget(CancellationToken cancellation) => new(TimeLimit, Clock, cancellation) { Stop = Stop };

    internal SearchBudget StartClashBudget(CancellationToken cancellation) => new(ClashTimeLimit, Clock, cancellation);
}
