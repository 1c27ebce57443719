using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Indexing;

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
        var budget = options.StartBudget(cancellation);
        course = course.WithRankingsOnMenu();

        var search = new AssignmentSearch(course, SearchDepth.Lot, budget)
        {
            Keep = options.Keep,
            Progress = options.Progress,
            TieBudget = budget.OfWork(options.TieWork),
        };
        var result = search.Run();
        if (result.Assignment is { } assignment)
        {
            var wasCutShort = options.Stop.IsCancellationRequested && !result.AreTiesProven;
            return assignment with { IsRepeatable = assignment.IsProven && !wasCutShort };
        }

        if (result.IsImpossible)
        {
            return ClashFinder.Explain(course, new(isDraft: false, options.StartClashBudget(cancellation)));
        }

        return new OutOfTime(options.TimeLimit);
    }
}
