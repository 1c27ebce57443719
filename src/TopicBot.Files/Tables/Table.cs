namespace TopicBot.Files;

/// <summary>The rows of one sheet or text that hold anything.</summary>
/// <param name="Place">What messages call the table.</param>
/// <param name="Sheet">The sheet's name, in a workbook.</param>
internal sealed record Table(string Place, IReadOnlyList<Row> Rows, string? Sheet = null)
{
    /// <summary>How far down a header is looked for.</summary>
    public const int HeaderDepth = 20;

    public int Width { get; } = Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    /// <summary>A column as spreadsheets name it: A to Z, then AA.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    public string At(Row row) => $"{Place}, row {row.Number}";

    public string At(Row row, int column) => $"{At(row)}, column {Letters(column)}";

    /// <summary>Warns of each row above the header.</summary>
    public void ReportTitle(int header, Notes notes)
    {
        foreach (var row in Rows.Take(header))
        {
            notes.Warn(At(row), $"{Notes.Quote(row.Cells.First(cell => cell.Length > 0))} is above the header and was left out.");
        }
    }
}

/// <param name="Number">As a spreadsheet shows it, from 1.</param>
/// <param name="Cells">Trimmed.</param>
internal sealed record Row(int Number, string[] Cells)
{
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Blank for a column that the row, or the table, does not have.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";
}
