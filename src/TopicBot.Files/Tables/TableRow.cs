namespace TopicBot.Files.Tables;

/// <summary>One row of a <see cref="TextTable"/>.</summary>
/// <param name="Number">As a spreadsheet shows it, from 1.</param>
/// <param name="Cells">Trimmed.</param>
internal sealed record TableRow(int Number, string[] Cells)
{
    /// <summary>How many cells hold anything.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>Blank for a column that the row, or the table, does not have.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";
}
