using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>One rule of a course, which can be named, lifted or eased apart from the others.</summary>
internal sealed class CourseRule(RuleId id)
{
    /// <summary>Stands for "no limit" wherever a number is needed.</summary>
    public const int NoLimit = 1_000_000_000;

    public RuleId Id => id;

    public RuleKind Kind => id.Kind;

    public string Subject => id.Subject;

    /// <summary>The number in the rule, if it has one.</summary>
    public int Limit { get; init; }

    /// <summary>The topics on the menu that the rule is on.</summary>
    public IReadOnlyList<Topic> Topics { get; init; } = [];

    /// <summary>The students in the course whom a veto, a day away, a team or a personal rule is about.</summary>
    public IReadOnlyList<Student> Students { get; init; } = [];

    /// <summary>Set for <see cref="RuleKind.Personal"/> only.</summary>
    public PersonalRule? Personal { get; init; }

    /// <summary>For a number of places, how many steps it has to the end of its range.</summary>
    public int StepsLeft { get; init; }

    /// <summary>The steps of easing after which the rule binds nothing.</summary>
    public int StepsToLift => Kind switch
    {
        RuleKind.MinSeats => Limit - 1,
        RuleKind.Gap or RuleKind.RoleMinSeats or RuleKind.LeastTagged => Limit,
        RuleKind.MostTagged => Math.Max(1, Quota.LargestCount + 1 - Limit),
        RuleKind.LeastPlaces or RuleKind.MostPlaces => StepsLeft,
        RuleKind.Seats or RuleKind.RoleSeats or RuleKind.ThemeMax or RuleKind.SupervisorMax => Math.Max(1, NoLimit - Limit),
        RuleKind.MaxGroups => Math.Max(1, GroupSize.MostGroupsPerTopic - Limit),
        _ => 1,
    };

    /// <returns>0 for a rule without a number.</returns>
    public int LimitAfter(int steps) => Kind switch
    {
        RuleKind.MinSeats or RuleKind.RoleMinSeats or RuleKind.Gap or RuleKind.LeastPlaces or RuleKind.LeastTagged =>
            Limit - steps,
        RuleKind.MostTagged => Limit + steps,
        RuleKind.MaxGroups => Math.Min(GroupSize.MostGroupsPerTopic, Limit + steps),
        RuleKind.Seats or RuleKind.RoleSeats or RuleKind.ThemeMax or RuleKind.SupervisorMax or RuleKind.MostPlaces =>
            (int)Math.Min(int.MaxValue, (long)Limit + steps),
        _ => 0,
    };
}
