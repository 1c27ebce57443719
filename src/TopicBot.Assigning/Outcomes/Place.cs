namespace TopicBot.Assigning.Outcomes;

/// <summary>One student on one topic, in one role and one group.</summary>
/// <param name="Student">The student's id.</param>
/// <param name="Topic">The topic's code.</param>
public sealed record Place(string Student, string Topic)
{
    /// <summary>Null in a course that has no roles.</summary>
    public string? Role { get; init; }

    /// <summary>Counted from 1 within the topic.</summary>
    public int Group { get; init; } = 1;

    public GroupKey GroupKey => new(Topic, Group);

    public static Place In(GroupKey group, string student) => new(student, group.Topic) { Group = group.Number };
}
