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

    /// <summary>The most students in one of its groups.</summary>
    public int Seats { get; init; } = 1;

    /// <summary>A group runs with at least this many students, or not at all.</summary>
    public int MinSeats { get; init; } = 1;

    public SizeSource SizeSource { get; init; }

    /// <summary>Up to this many groups work on it apart.</summary>
    public int MaxGroups { get; init; } = 1;

    /// <summary><see cref="MaxGroups"/> is its own, and does not follow the course's.</summary>
    public bool StatesMaxGroups { get; init; }

    public string? Supervisor { get; init; }

    /// <summary>Only students with one of these tags may take it. With none, anyone may.</summary>
    public TagSet OnlyFor { get; init; } = TagSet.None;

    /// <summary>The day on which it is presented, if the menu says.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>An absolute http or https address.</summary>
    public string? Link { get; init; }

    public string? Description { get; init; }
}

/// <summary>How a topic came by its seats. It decides nothing in a solve.</summary>
public enum SizeSource
{
    /// <summary>As the numbers say. A topic of one seat has stated none.</summary>
    Plain,

    /// <summary>It states that it is for one student.</summary>
    SingleSeat,

    /// <summary>From one number, which could have meant exactly so many as well as at most so many.</summary>
    Ambiguous,

    /// <summary>It states none, and has the course's group size.</summary>
    Course,
}
