namespace TopicBot.Files.Students;

/// <summary>The columns of a roster, by their headers, that are to be kept besides who each student is.</summary>
public sealed record ChosenColumns(IReadOnlyList<string> Tags, string? Priority)
{
    /// <summary>As with marks where 1 is the best.</summary>
    public bool LowerGoesFirst { get; init; }

    public IEnumerable<string> All => Priority is null ? Tags : Tags.Append(Priority);
}
