using TopicBot.Calendar.Scheduling;

namespace TopicBot.Rounds.State;

/// <summary>A plan that would move some talks, and waits for the instructor to confirm it.</summary>
/// <param name="IsAfresh">Talks still to come would close up, instead of keeping their dates.</param>
public sealed record PendingSchedule(string Id, SchedulePlan Plan, bool IsAfresh);
