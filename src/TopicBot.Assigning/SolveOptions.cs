using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Engines;

namespace TopicBot.Assigning;

public sealed record SolveOptions
{
    /// <summary>Bounds the integer search, which only some rules need. A flow is quick and always runs to its end.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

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

    /// <summary>Measures the time limits. CP-SAT is told what is left, and counts that itself.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal TimeBudget StartBudget(CancellationToken cancellation) => new(TimeLimit, Clock, cancellation);

    internal TimeBudget StartClashBudget(CancellationToken cancellation) => new(ClashTimeLimit, Clock, cancellation);
}
