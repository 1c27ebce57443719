namespace TopicBot.Assigning;

public sealed record SolveOptions
{
    /// <summary>Bounds the integer search, which only some rules need. A flow is quick and always runs to its end.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Hears from the integer search, on the solver's thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// An earlier result, as topic code by student id, to repair: the fewest move, and the objective comes second.
    /// It may name students and topics that are gone.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Keep { get; init; }
}

/// <param name="Gap">As in <see cref="Assignment.Gap"/>.</param>
public sealed record SolveProgress(bool HasAssignment, double? Gap);
