using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Scoring;

namespace TopicBot.Assigning.Explaining;

/// <summary>The ranks that the class would get under one objective.</summary>
public sealed record ObjectiveResult(Objective Objective, RankSpread Spread, bool IsProven);
