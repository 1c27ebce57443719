namespace TopicBot.Files.Responses;

/// <summary>Where a table of students has its header, as indexes into its rows.</summary>
/// <param name="TitleRows">How many rows above the header are not part of it.</param>
/// <param name="Header">Null if the table has none.</param>
internal sealed record HeaderPosition(int TitleRows, int? Header, int FirstStudent)
{
    public static HeaderPosition None { get; } = new(0, null, 0);

    public static HeaderPosition At(int index) => new(index, index, index + 1);
}
