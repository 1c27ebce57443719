namespace TopicBot.Assigning.Courses;

/// <summary>The rules that hold for the whole course, and what "best" means.</summary>
public sealed record CoursePolicy
{
    public const int LongestGap = 365;

    /// <summary>At most this many topics of one theme run.</summary>
    public int? MaxPerTheme { get; init; }

    /// <summary>For topics that state no seats. It takes effect through <see cref="GroupSizing"/>.</summary>
    public GroupSize? GroupSize { get; init; }

    /// <summary>For topics that state no number of groups, in the same way.</summary>
    public int MaxGroups { get; init; } = 1;

    /// <summary>The places that a student has in all. Null is what the roles add up to, or one.</summary>
    public PlaceCount? TopicsEach { get; init; }

    public RoleList Roles { get; init; } = RoleList.None;

    /// <summary>One student's dated places are at least this many days apart. With 0, they may share a day.</summary>
    public int GapDays { get; init; } = 1;

    public ValueList<Quota> Quotas { get; init; } = new([]);

    /// <summary>Tags that give priority, the highest first. It takes effect through <see cref="Student.Priority"/>.</summary>
    public TagSet FirstTags { get; init; } = TagSet.None;

    public Overflow Overflow { get; init; }

    public Objective Objective { get; init; } = Objective.Sum;

    public UnrankedPolicy Unranked { get; init; } = UnrankedPolicy.Avoid;

    /// <summary>A student who ranked at least this many topics is shielded, as far as <see cref="Unranked"/> says.</summary>
    public int MinPicks { get; init; } = 1;
}

/// <summary>What happens when the rules leave too few seats.</summary>
public enum Overflow
{
    /// <summary>The course is impossible.</summary>
    Refuse,

    /// <summary>As few as possible wait.</summary>
    Wait,
}

public enum Objective
{
    /// <summary>Least total of rank / weight.</summary>
    Sum,

    /// <summary>Least total of rank² / weight.</summary>
    Squared,

    /// <summary>Fewest students at the worst rank, then at the next worst, and so on.</summary>
    Fairest,

    /// <summary>Most students at rank 1, then at rank 2, and so on.</summary>
    Firsts,
}

public enum UnrankedPolicy
{
    /// <summary>Before all else, put as few shielded students as possible on a topic they did not rank.</summary>
    Avoid,

    /// <summary>The paper's rule: an unranked topic simply counts as the next rank.</summary>
    Next,

    /// <summary>As <see cref="Avoid"/>, but everyone alike is shielded to the tiers that hold their first picks.</summary>
    Top,
}
