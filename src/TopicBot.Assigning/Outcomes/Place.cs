namespace TopicBot.Assigning.Outcomes;

/// <summary>One student on one topic, in one role and one group.</summary>
/// <param name="Student">The student's id.</param>
/// <param name="Topic">The topic's code.</param>
public sealed record Place(string Student, string Topic)
{
    /// <summary>The role's name. It is null for the first, so that a course can gain roles and keep its places.</summary>
    public string? Role { get; init; }

    /// <summary>Counted from 1 within the topic.</summary>
    public int Group { get; init; } = 1;

    public GroupKey GroupKey => new(Topic, Group);

    public bool IsFirstRole => Role is null;

    public static Place In(GroupKey group, string student, string? role = null) =>
        new(student, group.Topic) { Group = group.Number, Role = role };
}
