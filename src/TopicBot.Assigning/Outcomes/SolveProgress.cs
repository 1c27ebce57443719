namespace TopicBot.Assigning.Outcomes;

/// <param name="Gap">As in <see cref="Assignment.Gap"/>, and 0 while only ties are left to settle.</param>
public sealed record SolveProgress(bool HasAssignment, double? Gap);
