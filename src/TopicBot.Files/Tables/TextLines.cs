namespace TopicBot.Files.Tables;

/// <summary>Takes text, or a table of one column, as lines.</summary>
internal static class TextLines
{
    private const int TabWidth = 4;

    /// <summary>The lines that hold anything.</summary>
    public static List<TextLine> Of(string name, string text)
    {
        // Going through a table applies its limits and its trimming.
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

        return Of(new TextTable(name, table.Rows)).ConvertAll(line => line with { Indent = indents[line.Number] });
    }

    public static List<TextLine> Of(TextTable table) =>
        [.. table.Rows.Select(row => new TextLine(row.Number, CellValues.OneLine(string.Join(' ', row.Cells).Trim())))];
}
