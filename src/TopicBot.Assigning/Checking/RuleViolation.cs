namespace TopicBot.Assigning.Checking;

/// <summary>A rule that an allocation breaks. Its kind says which properties are set.</summary>
public sealed record RuleViolation(ViolationKind Kind)
{
    /// <summary>A topic's code, or a theme's or supervisor's name.</summary>
    public string? Subject { get; init; }

    /// <summary>A role's name, if the rule is on one.</summary>
    public string? Role { get; init; }

    /// <summary>For a quota.</summary>
    public string? Tag { get; init; }

    /// <summary>The number in the rule.</summary>
    public int Limit { get; init; }

    /// <summary>The number in the allocation.</summary>
    public int Actual { get; init; }

    /// <summary>The ids of the students whom the rule is about. Empty for the menu's rules.</summary>
    public IReadOnlyList<string> Students { get; init; } = [];

    /// <summary>It is about particular students, or tells of their tags, so only instructors may see it.</summary>
    public bool IsPrivate => Kind is ViolationKind.Pin or ViolationKind.Forbid or ViolationKind.Together or ViolationKind.Apart
        or ViolationKind.Team or ViolationKind.Veto or ViolationKind.Away
        or ViolationKind.NotEligible or ViolationKind.TooFewTagged or ViolationKind.TooManyTagged;

    public bool Equals(RuleViolation? other) => other is not null
        && Kind == other.Kind
        && Subject == other.Subject
        && Role == other.Role
        && Tag == other.Tag
        && Limit == other.Limit
        && Actual == other.Actual
        && Students.SequenceEqual(other.Students);

    public override int GetHashCode() => Students.Aggregate(HashCode.Combine(Kind, Subject, Limit, Actual), HashCode.Combine);
}
