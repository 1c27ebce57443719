namespace TopicBot.Files;

/// <summary>A line of text, trimmed, with its number from 1.</summary>
internal readonly record struct Line(int Number, string Text);

internal static class Lines
{
    /// <summary>The lines that hold anything.</summary>
    public static List<Line> Of(string name, string text)
    {
        var table = new TableBuilder(name);
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            table.Add(number, line.IsWhiteSpace() ? [] : [line.ToString()]);
        }

        return Of(new Table(name, table.Rows));
    }

    /// <summary>A table of one column, as lines.</summary>
    public static List<Line> Of(Table table) =>
        [.. table.Rows.Select(row => new Line(row.Number, Cells.OneLine(string.Join(' ', row.Cells).Trim())))];
}
