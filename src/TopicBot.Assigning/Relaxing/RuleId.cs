using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>Tells one rule of a course from the others.</summary>
/// <param name="Subject">A topic's code, a theme's or supervisor's name, or a team's label. Empty for a personal rule.</param>
internal readonly record struct RuleId(RuleKind Kind, string Subject)
{
    /// <summary>For a veto, the student's id.</summary>
    public string? Student { get; private init; }

    /// <summary>For a personal rule, its index in <see cref="Course.Rules"/>.</summary>
    public int Position { get; private init; }

    public static RuleId OfVeto(string student, string topic) => new(RuleKind.Veto, topic) { Student = student };

    public static RuleId OfPersonalRule(int position) => new(RuleKind.Personal, "") { Position = position };
}
