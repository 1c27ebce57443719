namespace TopicBot.Assigning.Explaining;

/// <summary>What one rule costs the class.</summary>
/// <param name="Sentence">Such as "Requiring Hwa03 costs 3 ranks."</param>
public sealed record RuleCost(string Sentence);
