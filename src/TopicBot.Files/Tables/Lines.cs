namespace TopicBot.Files;

/// <summary>A line of text, trimmed, with its number from 1.</summary>
/// <param name="Indent">The width of the space that stood before it.</param>
internal readonly record struct Line(int Number, string Text, int Indent = 0);

internal static class Lines
{
    private const int TabWidth = 4;

    /// <summary>The lines that hold anything.</summary>
    public static List<Line> Of(string name, string text)
    {
        var table = new TableBuilder(name);
        Dictionary<int, int> indents = [];
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (!line.IsWhiteSpace())
            {
                table.Add(number, [line.ToString()]);
                var space = line[..^line.TrimStart().Length];
                indents[number] = space.Length + (space.Count('\t') * (TabWidth - 1));
            }
        }

        return Of(new Table(name, table.Rows)).ConvertAll(line => line with { Indent = indents[line.Number] });
    }

    /// <summary>A table of one column, as lines.</summary>
    public static List<Line> Of(Table table) =>
        [.. table.Rows.Select(row => new Line(row.Number, Cells.OneLine(string.Join(' ', row.Cells).Trim())))];
}
