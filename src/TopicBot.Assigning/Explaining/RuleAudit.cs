using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Explaining;

/// <summary>Finds what rules cost by solving again without each.</summary>
internal sealed class RuleAudit(Course course, Assignment assignment, Allocation? keep)
{
    private readonly AssignmentScore actual = new(course, assignment, keep);
    private readonly Dictionary<string, int> loads = assignment.Places.CountBy(placed => placed.Place.Topic).ToDictionary();

    /// <summary>None for an assignment that is not proven best, since a gain might then owe nothing to the rule.</summary>
    public IEnumerable<RuleCost> Costs(Budget budget) => Conditions.Of(course)
        .Where(rule => assignment.IsProven && rule.Phrase is not null && (HasTeams || IsTight(rule)))
        .OrderByDescending(IsTight).ThenBy(rule => rule.Kind == ConditionKind.MinSeats)
        .TakeWhile(_ => !budget.IsSpent)
        .Select(rule => CostOf(rule, budget))
        .OfType<RuleCost>();

    /// <summary>Where students move in groups or limits cross, even a rule with room to spare can stand in the way.</summary>
    private bool HasTeams { get; } = course.Menu.Topics.Any(topic => topic.Seats > 1)
        || (course.SupervisorsInForce().Any() && course.Menu.Themes.Count > 0);

    private bool IsTight(Condition rule)
    {
        var students = rule.Topics.Sum(topic => loads.GetValueOrDefault(topic.Code));
        return rule.Kind switch
        {
            ConditionKind.RequiredTopic or ConditionKind.RequiredTheme => students == 1,
            ConditionKind.ThemeMax => rule.Topics.Count(topic => loads.ContainsKey(topic.Code)) == rule.Limit,
            ConditionKind.SupervisorMax => students == rule.Limit,
            ConditionKind.MinSeats => students <= rule.Limit,
            _ => true,
        };
    }

    private RuleCost? CostOf(Condition rule, Budget budget)
    {
        if (new Search(course.Without([rule]), Aim.Best, budget) { Keep = keep }.Run().Assignment is not { IsProven: true } freed)
        {
            return null;
        }

        var score = new AssignmentScore(course, freed, keep);
        var (difference, ranks) = (actual.Against(score), actual.TotalRank - score.TotalRank);
        var students = (int)(difference?.Loss ?? 0);
        var (phrase, more, fewer) = (rule.Phrase, Count(students, "more student"), Count(students, "fewer student"));
        return difference switch
        {
            not { Loss: > 0 } => null,
            { Measure: Measure.Moved } => new($"{phrase} moves {more}.") { Moved = students },
            { Measure: Measure.OffList } =>
                new($"{phrase} puts {more}{Shielded(course.Policy)} on a topic they did not rank.") { OffList = students },
            _ when ranks > 0 => new($"{phrase} costs {Count(ranks, "rank")}.") { Ranks = ranks },
            { Measure: Measure.MoreAtRank } => new($"{phrase} leaves {more} at rank {difference.Rank}."),
            { Measure: Measure.FewerAtRank } => new($"{phrase} leaves {fewer} at rank {difference.Rank}."),
            _ when actual.UnweightedCost - score.UnweightedCost is > 0 and var squares =>
                new($"{phrase} adds {squares} to the total of squared ranks."),
            _ => null,
        };
    }
}
