using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>One rule of a course, which can be named, lifted or eased apart from the others.</summary>
/// <param name="Subject">What the rule is on: a topic's code, a name, a rule's position, or a student's id and a code.</param>
/// <param name="Sentence">The rule as it stands.</param>
/// <param name="Order">The rule eased by so many steps, as a short order.</param>
internal sealed record Condition(ConditionKind Kind, object Subject, string Sentence, Func<int, string> Order)
{
    /// <summary>The number in the rule, if it has one.</summary>
    public int Limit { get; init; }

    /// <summary>The steps after which the rule binds nothing.</summary>
    public int Steps => Kind switch
    {
        ConditionKind.MinSeats => Limit - 1,
        ConditionKind.Seats or ConditionKind.ThemeMax or ConditionKind.SupervisorMax => Math.Max(1, Feasibility.Plenty - Limit),
        _ => 1,
    };

    /// <summary>
    /// The rule as the subject of a sentence, such as "Requiring Hwa03"; null if its cost is not worth telling.
    /// </summary>
    public string? Phrase { get; init; }

    /// <summary>The topics that the rule is on.</summary>
    public IReadOnlyList<Topic> Topics { get; init; } = [];
}

/// <summary>In the order in which an instructor would rather change them.</summary>
internal enum ConditionKind
{
    ThemeMax,
    SupervisorMax,
    RequiredTopic,
    RequiredTheme,
    MinSeats,
    Personal,
    Seats,
    Veto,
}
