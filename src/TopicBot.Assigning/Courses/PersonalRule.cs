namespace TopicBot.Assigning.Courses;

/// <summary>A private rule of the instructor's about particular students, named by their ids.</summary>
/// <param name="Students">One student for a pin or a forbid; two or more otherwise.</param>
/// <param name="Topic">The topic's code for a pin or a forbid; null otherwise.</param>
public sealed record PersonalRule(PersonalRuleKind Kind, IReadOnlyList<string> Students, string? Topic = null)
{
    /// <summary>A role's name. Without one, a pin is for the first role, and a forbid for all.</summary>
    public string? Role { get; init; }
}

public enum PersonalRuleKind
{
    /// <summary>The student gets this topic.</summary>
    Pin,

    /// <summary>The student does not get this topic.</summary>
    Forbid,

    /// <summary>All get the same topics in the first role, and the same groups.</summary>
    Together,

    /// <summary>No two get the same topic, in whatever roles.</summary>
    Apart,
}
