using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

public sealed record SolveOptions
{
    /// <summary>Bounds the integer search, which only some rules need. A flow is quick and always runs to its end.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Hears from the integer search, on the solver's thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// An earlier result to repair: the fewest move, and the objective comes second.
    /// It may name students and topics that are gone.
    /// </summary>
    public Allocation? Keep { get; init; }
}
