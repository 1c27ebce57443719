using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Rounds.State;

/// <summary>What the solver said of a result.</summary>
/// <param name="Basis">Of the course that was solved. The rest holds only while the course still matches it.</param>
/// <param name="IsOptimal">It is proven best, and its seed gives it again.</param>
/// <param name="Gap">Otherwise, as in <see cref="Assignment.Gap"/>; 0 where only the ties were left unsettled.</param>
/// <param name="WasShaped">Without the instructor's pins and forbids, it would have come out otherwise.</param>
/// <param name="Kept">For a repair, the result that it started from.</param>
public sealed record SolveProof(CourseFingerprint Basis, bool IsOptimal, double? Gap, bool WasShaped, Allocation? Kept);
