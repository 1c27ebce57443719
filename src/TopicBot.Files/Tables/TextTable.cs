using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Tables;

/// <summary>The rows of one sheet or text that hold anything.</summary>
/// <param name="Place">What messages call the table.</param>
/// <param name="SheetName">Null outside a workbook.</param>
internal sealed record TextTable(string Place, IReadOnlyList<TableRow> Rows, string? SheetName = null)
{
    /// <summary>How far down a header is looked for.</summary>
    public const int HeaderDepth = 20;

    public const string MoreCellsThanHeaders =
        "there are more cells than headers. Put \"quotation marks\" around a cell that holds a comma.";

    public int Width { get; } = Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();

    /// <summary>The table that this one was transposed from.</summary>
    private TextTable? Original { get; init; }

    /// <summary>A column as spreadsheets name it: A to Z, then AA.</summary>
    public static string ColumnLetters(int column)
    {
        var last = (char)('A' + (column % 26));
        if (column < 26)
        {
            return $"{last}";
        }

        return ColumnLetters((column / 26) - 1) + last;
    }

    /// <summary>The table with its columns as rows. Messages still name the places that its author sees.</summary>
    public TextTable Transposed()
    {
        var columns = Enumerable.Range(0, Width)
            .Select(column => new TableRow(column + 1, [.. Rows.Select(row => row[column])]))
            .Where(column => column.Filled > 0);
        return new(Place, [.. columns], SheetName) { Original = this };
    }

    /// <summary>Such as "row 3".</summary>
    public string RowName(TableRow row)
    {
        if (Original is null)
        {
            return $"row {row.Number}";
        }

        return Original.ColumnName(row.Number - 1);
    }

    public string At(TableRow row) => $"{Place}, {RowName(row)}";

    public string At(int column) => $"{Place}, {ColumnName(column)}";

    public string At(TableRow row, int column) => $"{At(row)}, {ColumnName(column)}";

    public void WarnOfRowsAbove(int headerIndex, ParseDiagnostics diagnostics)
    {
        foreach (var row in Rows.Take(headerIndex))
        {
            var text = row.Cells.First(cell => cell.Length > 0);
            diagnostics.Warn(At(row), $"{Quote(text)} is above the header and was left out.");
        }
    }

    private string ColumnName(int column)
    {
        if (Original is null)
        {
            return $"column {ColumnLetters(column)}";
        }

        return Original.RowName(Original.Rows[column]);
    }
}
