using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Clashes;

/// <summary>All that is known of why a course is impossible, before it is put into words.</summary>
/// <param name="Cures">Each is the changes that together make the course possible. The best comes first.</param>
internal sealed record ClashDiagnosis(
    Course Course, bool IsDraft, RuleConflict Conflict, ClashCause Cause, IReadOnlyList<RuleChange[]> Cures)
{
    /// <param name="course">Known to be impossible.</param>
    public static ClashDiagnosis Of(Course course, FeasibilityChecker feasibility)
    {
        feasibility = feasibility.ForTrials();
        var allRules = CourseRuleFactory.RulesOf(course);

        // A cure is worth more than the shortest list of rules, so time is kept for it.
        var conflict = RuleConflict.Find(course, allRules, feasibility.WithShare(0.4));
        var cause = new ClashCauseFinder(course, allRules, conflict, feasibility).Find();
        var cures = new CureFinder(course, allRules, feasibility).FindFor(conflict, cause);
        return new(course, feasibility.IsDraft, conflict, cause, cures);
    }
}
