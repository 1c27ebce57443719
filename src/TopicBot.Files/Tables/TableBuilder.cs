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
            cells[column] = cells[column].Length <= Limits.CellLength
                ? Trim(cells[column])
                : throw Notes.TooMany($"{place}, row {number}, column {Table.Letters(column)}", Limits.CellLength, "characters");
        }

        if (Array.Exists(cells, cell => cell.Length > 0))
        {
            rows.Add(rows.Count < Limits.Rows ? new(number, cells) : throw Notes.TooMany(place, Limits.Rows, "rows"));
        }
    }

    public void Spend(int cells)
    {
        cellCount += cells;
        if (cellCount > Limits.Cells)
        {
            throw Notes.TooMany(place, Limits.Cells, "cells");
        }
    }
}
