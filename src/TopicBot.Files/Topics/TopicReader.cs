using TopicBot.Assigning;

namespace TopicBot.Files;

/// <summary>Works out which notation a document's topics are in.</summary>
internal sealed class TopicReader(Document document, Menu? earlier, Notes notes)
{
    public Reading<Course> Read() => document.Text is { } text ? ReadText(text) : ReadSheets();

    private static bool HasHeader(Table table) => TopicHeader.Find(table) is { } index && (
        TopicHeader.KnownIn(table.Rows[index]) > 1
        || (table.Rows[index].Cells.Length > 1 && table.Rows.Skip(index).All(row => row.Cells.Length > 1) && !IsProse(table)));

    /// <summary>A list has no header row if its lines are marked: "Code, data and society" is then a title.</summary>
    private static bool IsProse(Table table) => table.Sheet is null && Outline.IsMarked(table.Rows.Select(row => new Line(row.Number, row[0])));

    /// <summary>How sure it is that a sheet holds the topics.</summary>
    private static int Likelihood(Table sheet) =>
        Headers.Key(sheet.Sheet!) is "topics" ? 3 : HasHeader(sheet) ? Math.Min(2, TopicHeader.KnownIn(sheet.Rows[TopicHeader.Find(sheet)!.Value])) : 0;

    private Reading<Course> ReadSheets() => document.ReadOneOf(
        [.. document.Sheets.GroupBy(Likelihood).MaxBy(sheets => sheets.Key)!],
        notes,
        (sheet, own) => sheet.Rows.All(row => row.Filled == 1) ? ReadColumn(sheet, own) : HasHeader(sheet) ? ReadTable(sheet, own) : throw NoHeader(sheet));

    private Reading<Course> ReadText(string text)
    {
        var separator = Delimited.Sniff(text);
        var top = Delimited.Peek(document.Name, text, separator);
        if (HasHeader(top))
        {
            return ReadTable(Delimited.Read(document.Name, text, separator), notes);
        }

        var lines = Lines.Of(document.Name, text);
        if (Outline.IsMarked(lines.Take(Table.HeaderDepth)))
        {
            return ReadOutline(lines, notes);
        }

        // In prose a space follows a comma, and the number of commas varies.
        var splits = lines.Take(Table.HeaderDepth).Count(line => line.Text.Replace(", ", "").Replace("; ", "").Contains(separator));
        if (top.Rows.Count(row => row.Filled > 1) * 2 > top.Rows.Count && splits * 2 > Math.Min(lines.Count, Table.HeaderDepth))
        {
            throw NoHeader(top);
        }

        // A spreadsheet of one column quotes the titles that hold commas; a list's quotes are part of its titles.
        var isCsv = TopicHeader.NamesTopics(lines[0].Text) || document.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        return isCsv ? ReadColumn(Delimited.Read(document.Name, text, Delimited.NoSeparator), notes) : ReadOutline(lines, notes);
    }

    private Reading<Course> ReadColumn(Table table, Notes own) =>
        TopicHeader.Find(table) is <= 2 && !Outline.IsMarked(Lines.Of(table)) ? ReadTable(table, own) : ReadOutline(Lines.Of(table), own);

    private Reading<Course> ReadTable(Table table, Notes own) => new TopicTable(table, TopicHeader.Find(table)!.Value, own).ReadCourse(earlier, own);

    private Reading<Course> ReadOutline(List<Line> lines, Notes own) => own.Result(new Outline(document.Name, own).Read(lines, earlier));

    private static Exception NoHeader(Table table)
    {
        var first = table.Rows.First(row => row.Filled > 1);
        return Notes.Refusal(
            $"{Notes.Capital(table.At(first))}: this is a table, but no column is headed \"title\" or \"code\". It starts with "
            + $"{Notes.Quote(string.Join(", ", first.Cells.Take(4)))}. Give it a header row such as: code, title, theme.");
    }
}
