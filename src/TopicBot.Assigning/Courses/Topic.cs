namespace TopicBot.Assigning.Courses;

/// <summary>
/// Something a student can be given. <paramref name="Code"/> is unique in its menu and is how all else refers to it.
/// </summary>
public sealed record Topic(string Code, string Title)
{
    public string? Theme { get; init; }

    /// <summary>The topic must run, that is, have at least one student.</summary>
    public bool Required { get; init; }

    /// <summary>Above zero. A rank on this topic costs rank / weight, so the instructor prefers heavier topics.</summary>
    public decimal Weight { get; init; } = 1;

    public int Seats { get; init; } = 1;

    /// <summary>The topic runs with at least this many students, or not at all.</summary>
    public int MinSeats { get; init; } = 1;

    public string? Supervisor { get; init; }

    /// <summary>An absolute http or https address.</summary>
    public string? Link { get; init; }

    public string? Description { get; init; }
}
