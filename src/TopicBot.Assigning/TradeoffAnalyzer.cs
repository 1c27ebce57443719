using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;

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
        var budget = new Budget(options.TimeLimit, cancellation);
        course = course.WithRankingsOnMenu();
        var objectives = Enum.GetValues<Objective>();
        List<ObjectiveResult> results = [];
        foreach (var (index, objective) in objectives.Index().TakeWhile(_ => !budget.IsSpent))
        {
            var variant = course with { Policy = course.Policy with { Objective = objective } };
            var search = new Search(variant, Aim.Lot, budget.Share(1.0 / (objectives.Length - index))) { Keep = options.Keep };
            if (search.Run().Assignment is { } assignment)
            {
                results.Add(new(objective, RankSpread.Of(course, assignment), assignment.IsProven || assignment.Gap == 0));
            }
        }

        return results;
    }

    /// <summary>The three rules that the class would gain most from dropping, each on its own. For instructors only.</summary>
    public static IReadOnlyList<RuleCost> CostliestRules(
        Course course, Assignment assignment, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var budget = new Budget(options.TimeLimit, cancellation);
        var audit = new RuleAudit(course.WithRankingsOnMenu(), assignment, options.Keep);
        return [.. audit.Costs(budget).OrderByDescending(cost => (cost.Moved, cost.OffList, cost.Ranks)).Take(MostRules)];
    }
}
