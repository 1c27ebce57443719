namespace TopicBot.Assigning.Courses;

/// <summary>How many students a group has.</summary>
public sealed record GroupSize(int Least, int Most)
{
    /// <summary>The largest size for a whole course, and the largest minimum of a topic that takes several groups.</summary>
    public const int Largest = 100;

    public const int MostGroupsPerTopic = 100;

    /// <summary>As it can be typed: "3" or "3-4".</summary>
    public override string ToString() => Least == Most ? $"{Most}" : $"{Least}-{Most}";
}
