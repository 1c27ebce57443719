using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>Tells one rule of a course from the others.</summary>
/// <param name="Subject">
/// A topic's code, a team's label, a day, a tag, or the name of a theme, supervisor or role. It may be empty.
/// </param>
internal readonly record struct RuleId(RuleKind Kind, string Subject)
{
    /// <summary>For a veto or a day away, the student's id.</summary>
    public string? Student { get; private init; }

    /// <summary>For a personal rule, its index in <see cref="Course.Rules"/>.</summary>
    public int Position { get; private init; }

    public static RuleId OfVeto(string student, string topic) => new(RuleKind.Veto, topic) { Student = student };

    public static RuleId OfDayAway(string student, DateOnly day) => new(RuleKind.Away, $"{day.DayNumber}") { Student = student };

    public static RuleId OfPersonalRule(int position) => new(RuleKind.Personal, "") { Position = position };
}
