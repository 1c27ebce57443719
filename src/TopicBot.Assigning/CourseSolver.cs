using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

public static class CourseSolver
{
    /// <summary>Finds the best assignment, or why there is none. It keeps one core busy, and is safe on any thread.</summary>
    /// <remarks>
    /// A ranked topic that is not on the menu counts as never ranked, and a rule passes over students who left.
    /// </remarks>
    public static SolveOutcome Solve(Course course, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var budget = new Budget(options.TimeLimit, cancellation);
        course = course.WithRankingsOnMenu();

        var finding = new Search(course, Aim.Lot, budget) { Keep = options.Keep, Progress = options.Progress }.Run();
        return finding.Assignment
            ?? (finding.IsImpossible ? ClashFinder.Explain(course, cancellation) : (SolveOutcome)new OutOfTime(options.TimeLimit));
    }
}
