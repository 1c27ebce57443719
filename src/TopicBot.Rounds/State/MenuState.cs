using TopicBot.Assigning.Courses;

namespace TopicBot.Rounds.State;

/// <summary>All that a round holds about its topics, which is stored and undone as one.</summary>
public sealed record MenuState(Menu Menu, IReadOnlyList<Topic> Withdrawn, IReadOnlyList<string> Warnings);
