namespace TopicBot.Files.Sheets;

/// <summary>A table to be written as CSV or into a workbook.</summary>
/// <param name="Rows">Each cell is a string, an int, a decimal, a LocalDate or null.</param>
internal sealed record OutputSheet(string Name, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<object?>> Rows)
{
    public IEnumerable<IReadOnlyList<object?>> HeaderAndRows => Rows.Prepend(Header);
}
