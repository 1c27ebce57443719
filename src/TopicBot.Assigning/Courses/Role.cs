namespace TopicBot.Assigning.Courses;

/// <summary>A part that students play on a topic, such as presenter or discussant.</summary>
/// <param name="Each">How many places each student has in it.</param>
public sealed record Role(string Name, PlaceCount Each)
{
    public const int LongestName = 40;

    /// <summary>The most students in it on one topic. Null shares them out. The first role has the topic's own seats.</summary>
    public int? Seats { get; init; }

    /// <summary>The fewest in it on a topic that runs. Null is one, if the class has one for every topic.</summary>
    public int? MinSeats { get; init; }
}
