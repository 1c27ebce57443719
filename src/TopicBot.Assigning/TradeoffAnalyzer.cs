using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Wording;

namespace TopicBot.Assigning;

/// <summary>
/// What other choices would have given. Each call starts no solve after the time limit, and returns what it has.
/// </summary>
public static class TradeoffAnalyzer
{
    private const int MostRules = 3;

    /// <summary>What <see cref="CourseSolver.Solve"/> gives under each objective. Empty for an impossible course.</summary>
    public static IReadOnlyList<ObjectiveResult> CompareObjectives(
        Course course, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var budget = options.StartBudget(cancellation);
        course = course.WithRankingsOnMenu();
        var objectives = Enum.GetValues<Objective>();
        List<ObjectiveResult> results = [];
        for (var index = 0; index < objectives.Length && !budget.IsSpent; index++)
        {
            var variant = course with { Policy = course.Policy with { Objective = objectives[index] } };
            var equalShare = budget.Share(1.0 / (objectives.Length - index));
            var search = new AssignmentSearch(variant, SearchDepth.Lot, equalShare) { Keep = options.Keep };
            if (search.Run().Assignment is { } assignment)
            {
                results.Add(new(objectives[index], RankSpread.Of(course, assignment), assignment.IsProven));
            }
        }

        return results;
    }

    /// <summary>The three rules that the class would gain most from dropping, each on its own. For instructors only.</summary>
    public static IReadOnlyList<RuleCost> CostliestRules(
        Course course, Assignment assignment, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        var losses = WorstLosses(course, assignment, options ?? new(), cancellation);
        return [.. losses.Select(loss => new RuleCost(ExplanationText.Describe(loss, course)))];
    }

    /// <summary>
    /// Whether the instructor placed anybody. False only where the result with no pins and forbids is known to obey them all the
    /// same. Keeping students together or apart places nobody.
    /// </summary>
    public static bool IsShapedByPlacing(Course course, SolveOptions options, CancellationToken cancellation = default)
    {
        var unshaped = course with { Rules = [.. course.Rules.Where(rule => rule.Topic is null)] };
        if (unshaped.Rules.Count == course.Rules.Count)
        {
            return false;
        }

        var budget = options.StartBudget(cancellation);
        var free = new AssignmentSearch(unshaped.WithRankingsOnMenu(), SearchDepth.Lot, budget) { Keep = options.Keep }.Run();
        return free is not { Assignment: { } assignment, AreTiesProven: true }
            || RuleChecker.Check(course, assignment.Allocation).Count > 0;
    }

    internal static IEnumerable<RuleLoss> WorstLosses(
        Course course, Assignment assignment, SolveOptions options, CancellationToken cancellation)
    {
        var budget = options.StartBudget(cancellation);
        var finder = new RuleLossFinder(course.WithRankingsOnMenu(), assignment, options.Keep, budget);
        return finder.FindWorstFirst().Take(MostRules);
    }
}
