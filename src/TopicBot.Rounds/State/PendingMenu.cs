using TopicBot.Assigning.Courses;

namespace TopicBot.Rounds.State;

/// <summary>An edited menu that waits for the instructor to confirm it.</summary>
/// <param name="Menu">As it was read.</param>
/// <param name="Warnings">What the reader remarked. It is only ever quoted.</param>
public sealed record PendingMenu(string Id, Menu Menu, IReadOnlyList<string> Warnings)
{
    public IReadOnlyList<TopicRename> Renames { get; init; } = [];
}

/// <summary>A topic that the edit lacks, and a new one that may be the same under another name.</summary>
/// <param name="IsSame">
/// Null until the instructor has said. If so, the new topic takes the old code, and all that names it.
/// </param>
public sealed record TopicRename(string OldCode, string NewCode, bool? IsSame);
