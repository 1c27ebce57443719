using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>The rows of one sheet or text that hold anything.</summary>
/// <param name="Place">What messages call the table.</param>
/// <param name="Sheet">The sheet's name, in a workbook.</param>
internal sealed record Table(string Place, IReadOnlyList<Row> Rows, string? Sheet = null)
{
    /// <summary>How far down a header is looked for.</summary>
    public const int HeaderDepth = 20;

    public int Width { get; } = Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    /// <summary>The table that this one was turned from.</summary>
    private Table? Upright { get; init; }

    /// <summary>A column as spreadsheets name it: A to Z, then AA.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>The table with its columns as rows. Messages still name the places that its author sees.</summary>
    public Table Turned() => new(
        Place,
        [.. Enumerable.Range(0, Width).Select(column => new Row(column + 1, [.. Rows.Select(row => row[column])]))
            .Where(row => row.Filled > 0)],
        Sheet)
    {
        Upright = this,
    };

    /// <summary>Such as "row 3".</summary>
    public string Name(Row row) => Upright is null ? $"row {row.Number}" : $"column {Letters(row.Number - 1)}";

    public string At(Row row) => $"{Place}, {Name(row)}";

    public string At(int column) => $"{Place}, {Name(column)}";

    public string At(Row row, int column) => $"{At(row)}, {Name(column)}";

    /// <summary>Warns of each row above the header.</summary>
    public void ReportTitle(int header, ParseDiagnostics notes)
    {
        foreach (var row in Rows.Take(header))
        {
            notes.Warn(At(row), $"{ParseDiagnostics.Quote(row.Cells.First(cell => cell.Length > 0))} is above the header and was left out.");
        }
    }

    private string Name(int column) => Upright is null ? $"column {Letters(column)}" : Upright.Name(Upright.Rows[column]);
}

/// <param name="Number">As a spreadsheet shows it, from 1.</param>
/// <param name="Cells">Trimmed.</param>
internal sealed record Row(int Number, string[] Cells)
{
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Blank for a column that the row, or the table, does not have.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";
}
