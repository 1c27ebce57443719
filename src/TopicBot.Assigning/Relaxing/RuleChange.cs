namespace TopicBot.Assigning.Relaxing;

/// <summary>A relaxation, taken so many steps.</summary>
internal sealed record RuleChange(RuleRelaxation Relaxation, int Steps)
{
    /// <summary>Each rule with its new number. No rule is eased further than it takes to lift it.</summary>
    public IEnumerable<(CourseRule Rule, int Limit)> EasedRules =>
        Relaxation.Rules.Select(rule => (rule, rule.LimitAfter(Math.Min(Steps, rule.StepsToLift))));

    public static RuleChange Lifting(RuleRelaxation relaxation) => new(relaxation, relaxation.MostSteps);
}
