namespace TopicBot.Assigning.Courses;

/// <param name="Id">
/// Unique in the course. The lot is drawn on it, so it must survive an export. A file without ids uses the name.
/// </param>
public sealed record Student(string Id, string Name, Ranking Ranking)
{
    /// <summary>Codes of topics that the student cannot do.</summary>
    public IReadOnlyList<string> Vetoes { get; init; } = [];

    /// <summary>
    /// Stands in for <see cref="CoursePolicy.MinPicks"/>, for a student who finished ranking before the menu changed.
    /// </summary>
    public int? MinPicks { get; init; }

    /// <summary>Students with the same label share their topic and their group. The label itself decides nothing.</summary>
    public string? Team { get; init; }

    /// <summary>An email address or login from a file. It is no part of the lot or the fingerprint.</summary>
    public string? Address { get; init; }
}
