using TopicBot.Assigning.Courses;

namespace TopicBot.Rounds.State;

public sealed record RoundSettings
{
    /// <summary>How many marks <see cref="AskMode.Rate"/> has.</summary>
    public const int RatingLevels = 2;

    /// <summary>By default, a round asks for this many more picks than the most topics that one student takes.</summary>
    public const int SparePicks = 4;

    public static Duration UsualOfferTime { get; } = Duration.FromHours(24);

    public CoursePolicy Policy { get; init; } = new() { MinPicks = 1 + SparePicks, Unranked = UnrankedPolicy.Top };

    public string TimeZone { get; init; } = DateTimeZone.Utc.Id;

    public AskMode Ask { get; init; }

    public IReadOnlyList<Criterion> Criteria { get; init; } = [];

    /// <summary>How many topics a student may rule out.</summary>
    public int Vetoes { get; init; }

    /// <summary>How many days a student may mark as away.</summary>
    public int DaysAway { get; init; }

    /// <summary>The tags that students may tick for themselves.</summary>
    public TagSet OwnTags { get; init; } = TagSet.None;

    /// <summary>Even those that open a topic or give priority.</summary>
    public bool TrustsOwnTags { get; init; }

    /// <summary>How long a free seat is held for someone on the waiting list.</summary>
    public Duration OfferTime { get; init; } = UsualOfferTime;

    public NonRankerPolicy NonRankers { get; init; }

    /// <summary>How long before the deadline each reminder goes out.</summary>
    public IReadOnlyList<Duration> Reminders { get; init; } =
    [
        Duration.FromHours(48), Duration.FromHours(24), Duration.FromHours(2),
    ];

    public bool AnnouncesAtDeadline { get; init; }

    public SwapMode Swaps { get; init; }

    /// <summary>Students may form and leave teams. An instructor always may.</summary>
    public bool AllowsTeams { get; init; }

    public bool AllowsProposals { get; init; }
}

/// <summary>How students say what they want.</summary>
public enum AskMode
{
    Rank,
    Rate,
    Criteria,
}

public sealed record Criterion(string Name, int Weight);

public enum NonRankerPolicy
{
    Fill,
    LeaveOut,
}

public enum SwapMode
{
    Off,
    Approval,
    Free,
}
