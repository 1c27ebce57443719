using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Explaining;

/// <summary>Finds what rules cost by solving again without each.</summary>
/// <param name="course">With its rankings on the menu.</param>
internal sealed class RuleLossFinder(Course course, Assignment assignment, Allocation? keep, SearchBudget budget)
{
    private readonly AssignmentScore actual = new(course.WithoutWaiting(assignment.Waiting), assignment, keep);
    private readonly Dictionary<string, int> loads = assignment.Allocation.CountBy(place => place.Topic).ToDictionary();

    /// <summary>Where students move in groups or limits cross, even a rule with room to spare can stand in the way.</summary>
    private readonly bool slackRulesMayCost = course.Menu.Topics.Any(topic => topic.Capacity() > 1)
        || course.HasSeveralPlaces()
        || (course.SupervisorsInForce().Any() && course.Menu.Themes.Count > 0);

    /// <summary>None for an assignment that is not proven best, since a gain might then owe nothing to the rule.</summary>
    public IEnumerable<RuleLoss> FindWorstFirst()
    {
        if (!assignment.IsProven)
        {
            return [];
        }

        List<RuleLoss> losses = [];
        foreach (var rule in SuspectsLikeliestFirst())
        {
            if (budget.IsSpent)
            {
                break;
            }

            if (LossBy(rule) is { } loss)
            {
                losses.Add(loss);
            }
        }

        return losses.OrderByDescending(loss => loss.Severity);
    }

    /// <summary>Seats, numbers of places and students' own wishes are left out: what they cost is not worth telling.</summary>
    private IEnumerable<CourseRule> SuspectsLikeliestFirst() => CourseRuleFactory.RulesOf(course)
        .Where(rule => rule.Kind is not (RuleKind.Seats or RuleKind.RoleSeats or RuleKind.LeastPlaces))
        .Where(rule => rule.Kind is not (RuleKind.Team or RuleKind.Veto or RuleKind.Away))
        .Where(rule => slackRulesMayCost || IsTight(rule))
        .OrderByDescending(IsTight)
        .ThenBy(rule => rule.Kind == RuleKind.MinSeats);

    private bool IsTight(CourseRule rule)
    {
        var students = rule.Topics.Sum(topic => loads.GetValueOrDefault(topic.Code));
        return rule.Kind switch
        {
            RuleKind.RequiredTopic or RuleKind.RequiredTheme => students == 1,
            RuleKind.ThemeMax => rule.Topics.Count(topic => loads.ContainsKey(topic.Code)) == rule.Limit,
            RuleKind.SupervisorMax => students == rule.Limit,
            RuleKind.MinSeats => students <= rule.Limit * rule.Topics[0].MaxGroups,
            RuleKind.MaxGroups => assignment.Allocation.GroupsOn(rule.Subject).Count() == rule.Limit,
            _ => true,
        };
    }

    private RuleLoss? LossBy(CourseRule rule)
    {
        var eased = CourseRelaxer.Without(course, [rule]);
        if (assignment.Waiting.Count > 0 && FewerWaitingIn(eased) is > 0 and var fewer)
        {
            return new(rule, RuleLossKind.Waiting, fewer);
        }

        var admitted = eased.WithoutWaiting(assignment.Waiting);
        var search = new AssignmentSearch(admitted, SearchDepth.BestScore, budget) { Keep = keep };
        if (search.Run().Assignment is not { IsProven: true } withoutRule)
        {
            return null;
        }

        var freed = new AssignmentScore(admitted, withoutRule, keep);
        if (actual.FirstDifferenceFrom(freed) is not { Loss: > 0 } difference)
        {
            return null;
        }

        return LossOf(rule, difference, freed) is { } loss
            ? loss with { IsOfOneClass = difference.Part is not null && admitted.HasPriorities() }
            : null;
    }

    private RuleLoss? LossOf(CourseRule rule, ScoreDifference difference, AssignmentScore freed)
    {
        var students = (long)difference.Loss;
        var ranks = actual.RanksBehind(difference).TotalRank - freed.RanksBehind(difference).TotalRank;
        var squaredRanks = actual.RanksBehind(difference).UnweightedCost - freed.RanksBehind(difference).UnweightedCost;
        return difference.Measure switch
        {
            ScoreMeasure.Moved => new(rule, RuleLossKind.Moved, students),
            ScoreMeasure.Places => new(rule, RuleLossKind.Places, students),
            ScoreMeasure.OutsideShield => new(rule, RuleLossKind.OutsideShield, students),
            _ when ranks > 0 => new(rule, RuleLossKind.Ranks, ranks),
            ScoreMeasure.MoreAtRank => new(rule, RuleLossKind.MoreAtRank, students, difference.Rank),
            ScoreMeasure.FewerAtRank => new(rule, RuleLossKind.FewerAtRank, students, difference.Rank),
            _ when squaredRanks > 0 => new(rule, RuleLossKind.SquaredRanks, squaredRanks),
            _ => null,
        };
    }

    private int? FewerWaitingIn(Course eased)
    {
        var admitted = new AssignmentSearch(eased, SearchDepth.Admission, budget) { Keep = keep }.Run().Assignment;
        return assignment.Waiting.Count - admitted?.Waiting.Count;
    }
}
