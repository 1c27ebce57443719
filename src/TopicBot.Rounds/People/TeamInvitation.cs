namespace TopicBot.Rounds.People;

/// <summary>A student's wish that a classmate join their team. It changes nothing until it is accepted.</summary>
public sealed record TeamInvitation(string Id, StudentId From, StudentId To);
