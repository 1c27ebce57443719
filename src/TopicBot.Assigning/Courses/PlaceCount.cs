namespace TopicBot.Assigning.Courses;

/// <summary>How many places one student has, in all or in one role.</summary>
public sealed record PlaceCount(int Least, int Most)
{
    /// <summary>The most places that a course may give one student.</summary>
    public const int Largest = 20;

    public static PlaceCount One { get; } = new(1, 1);

    /// <summary>As it can be typed: "2" or "1-2".</summary>
    public override string ToString() => Least == Most ? $"{Most}" : $"{Least}-{Most}";

    internal PlaceCount Less(int had) => had == 0 ? this : new(Math.Max(0, Least - had), Math.Max(0, Most - had));
}
