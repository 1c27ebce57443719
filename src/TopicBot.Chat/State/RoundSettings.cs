namespace TopicBot.Chat;

internal sealed record RoundSettings
{
    public CoursePolicy Policy { get; init; } = new() { MinPicks = 5 };

    public string TimeZone { get; init; } = DateTimeZone.Utc.Id;

    public Ask Ask { get; init; }

    public IReadOnlyList<Criterion> Criteria { get; init; } = [];

    /// <summary>How many topics a student may rule out.</summary>
    public int Vetoes { get; init; }

    public NonRankers NonRankers { get; init; }

    /// <summary>How long before the deadline each reminder goes out.</summary>
    public IReadOnlyList<Duration> Reminders { get; init; } =
    [
        Duration.FromHours(48), Duration.FromHours(24), Duration.FromHours(2),
    ];

    /// <summary>Solve and announce at the deadline.</summary>
    public bool Auto { get; init; }

    public SwapMode Swaps { get; init; }
}

/// <summary>How students say what they want.</summary>
internal enum Ask
{
    Rank,
    Rate,
    Criteria,
}

internal sealed record Criterion(string Name, int Weight);

internal enum NonRankers
{
    Fill,
    LeaveOut,
}

internal enum SwapMode
{
    Off,
    Approval,
    Free,
}
