namespace TopicBot.Assigning.Outcomes;

/// <summary>The smallest and largest class that a menu can take. With minimum seats, some sizes between may not work.</summary>
public sealed record ClassSizes(int Least, int Most)
{
    /// <summary>With several places each, the most that the menu has in the first role.</summary>
    public int? FirstRolePlaces { get; init; }
}
