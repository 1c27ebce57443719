namespace TopicBot.Assigning.Outcomes;

/// <param name="Gap">As in <see cref="Assignment.Gap"/>.</param>
public sealed record SolveProgress(bool HasAssignment, double? Gap);
