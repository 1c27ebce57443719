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

    /// <summary>Students with the same label share their first-role topics and groups. The label decides nothing.</summary>
    public string? Team { get; init; }

    public TagSet Tags { get; init; } = TagSet.None;

    /// <summary>Those with a higher number are served wholly before those with a lower. Only the order counts.</summary>
    public int Priority { get; init; }

    /// <summary>In a repair, where they stand on the waiting list, from 1. It then counts in place of the lot.</summary>
    public int? WaitingPosition { get; init; }

    /// <summary>The days on which they can have no place.</summary>
    public IReadOnlyList<DateOnly> Away { get; init; } = [];

    /// <summary>Places that they have had already. Those count towards theirs, and for the gap.</summary>
    public IReadOnlyList<PastPlace> PastPlaces { get; init; } = [];

    /// <summary>They left part of the way through, so no more places are asked of them.</summary>
    public bool HasLeft { get; init; }

    /// <summary>An email address or login from a file. It is no part of the lot or the fingerprint.</summary>
    public string? Address { get; init; }
}

/// <param name="Topic">The topic's code. It need not be on the menu any more.</param>
/// <param name="Role">Null for the first.</param>
public sealed record PastPlace(string Topic, string? Role, DateOnly Date);
