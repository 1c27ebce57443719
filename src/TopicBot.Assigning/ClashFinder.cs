using TopicBot.Assigning.Clashes;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Wording;

namespace TopicBot.Assigning;

/// <summary>Tells whether a course's rules can be met, without the work of finding the best way.</summary>
public static class ClashFinder
{
    public static Clash? FindClash(Course course, CancellationToken cancellation = default) =>
        FindClash(course, DefaultBudget(cancellation));

    /// <summary>For a draft, whose class is not known yet: a clash only if no class size works.</summary>
    public static Clash? FindClash(Menu menu, CoursePolicy policy, CancellationToken cancellation = default) =>
        FindClash(menu, policy, DefaultBudget(cancellation));

    /// <returns>Null if no class of one or more fits.</returns>
    public static ClassSizes? SizesFor(Menu menu, CoursePolicy policy, CancellationToken cancellation = default) =>
        SizesFor(menu, policy, DefaultBudget(cancellation));

    internal static Clash? FindClash(Course course, SearchBudget budget) =>
        ExplainIfImpossible(course, new(isDraft: false, budget));

    internal static Clash? FindClash(Menu menu, CoursePolicy policy, SearchBudget budget) =>
        ExplainIfImpossible(Draft(menu, policy), new(isDraft: true, budget));

    internal static ClassSizes? SizesFor(Menu menu, CoursePolicy policy, SearchBudget budget) =>
        new FeasibilityChecker(isDraft: true, budget).SizesFor(Draft(menu, policy));

    /// <param name="course">Known to be impossible.</param>
    internal static Clash Explain(Course course, FeasibilityChecker feasibility) =>
        ClashDiagnosisText.Describe(ClashDiagnosis.Of(course, feasibility));

    private static Clash? ExplainIfImpossible(Course course, FeasibilityChecker feasibility)
    {
        if (feasibility.IsImpossible(course))
        {
            return Explain(course, feasibility);
        }

        return null;
    }

    private static Course Draft(Menu menu, CoursePolicy policy) => new(menu, Students: []) { Policy = policy };

    private static SearchBudget DefaultBudget(CancellationToken cancellation) =>
        new SolveOptions().StartClashBudget(cancellation);
}
