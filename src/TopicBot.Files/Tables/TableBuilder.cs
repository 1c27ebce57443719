using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tables;

/// <summary>Collects rows, and stops at the first one past a limit.</summary>
internal sealed class TableBuilder(string place)
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B'];

    private readonly List<TableRow> rows = [];
    private long cellCount;

    public IReadOnlyList<TableRow> Rows => rows;

    /// <summary>Trims the cells in place, and keeps the row if anything is left.</summary>
    public void Add(int number, string[] cells)
    {
        CountCells(cells.Length);
        for (var column = 0; column < cells.Length; column++)
        {
            if (cells[column].Length > InputLimits.CellLength)
            {
                var cell = $"{place}, row {number}, column {TextTable.ColumnLetters(column)}";
                throw ParseDiagnostics.TooMany(cell, InputLimits.CellLength, "characters");
            }

            cells[column] = cells[column].Trim().Trim(Invisible).Trim();
        }

        if (Array.TrueForAll(cells, cell => cell.Length == 0))
        {
            return;
        }

        if (rows.Count == InputLimits.Rows)
        {
            throw ParseDiagnostics.TooMany(place, InputLimits.Rows, "rows");
        }

        rows.Add(new(number, cells));
    }

    public void CountCells(int cells)
    {
        cellCount += cells;
        if (cellCount > InputLimits.Cells)
        {
            throw ParseDiagnostics.TooMany(place, InputLimits.Cells, "cells");
        }
    }
}
