using TopicBot.Assigning.Courses;

namespace TopicBot.Rounds.State;

/// <summary>An edited menu that waits for the instructor to confirm it.</summary>
/// <param name="Warnings">What the reader remarked. It is only ever quoted.</param>
public sealed record PendingMenu(string Id, Menu Menu, IReadOnlyList<string> Warnings);
