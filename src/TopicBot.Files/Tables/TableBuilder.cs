using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Collects rows, and stops at the first one past a limit.</summary>
internal sealed class TableBuilder(string place)
{
    private static readonly char[] Invisible = ['\uFEFF', '\u200B'];

    private readonly List<Row> rows = [];
    private long cellCount;

    public IReadOnlyList<Row> Rows => rows;

    public static string Trim(string cell) => cell.Trim().Trim(Invisible).Trim();

    public void Add(int number, string[] cells)
    {
        Spend(cells.Length);
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = cells[column].Length <= InputLimits.CellLength
                ? Trim(cells[column])
                : throw ParseDiagnostics.TooMany($"{place}, row {number}, column {Table.Letters(column)}", InputLimits.CellLength, "characters");
        }

        if (Array.Exists(cells, cell => cell.Length > 0))
        {
            rows.Add(rows.Count < InputLimits.Rows ? new(number, cells) : throw ParseDiagnostics.TooMany(place, InputLimits.Rows, "rows"));
        }
    }

    public void Spend(int cells)
    {
        cellCount += cells;
        if (cellCount > InputLimits.Cells)
        {
            throw ParseDiagnostics.TooMany(place, InputLimits.Cells, "cells");
        }
    }
}
