using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Works out which notation a document's topics are in.</summary>
internal sealed class TopicReader(Document document, Menu? earlier, ParseDiagnostics notes)
{
    public ParseOutcome<Course> Read() => document.Text is { } text
        ? ReadText(text)
        : document.ReadOneOf([.. document.Sheets.GroupBy(Likelihood).MaxBy(sheets => sheets.Key)!], notes, ReadSheet);

    private static bool HasHeader(Table table) => TopicHeader.Find(table) is { } index
        && (TopicHeader.KnownIn(table.Rows[index]) > 1
            || (table.Rows.Skip(index).All(row => row.Cells.Length > 1) && !IsList(table)));

    /// <summary>A list has no header row if its lines are marked: "Code, data and society" is then a title.</summary>
    private static bool IsList(Table table) =>
        table.Sheet is null && table.Rows.Any(row => OutlineShape.IsMarked(new(row.Number, row[0])));

    /// <summary>In prose a space follows a comma, and the number of commas varies.</summary>
    private static bool IsTable(Table top, List<Line> lines, char separator)
    {
        var unspaced = lines.Count(line => line.Text.Replace(", ", "").Replace("; ", "").Contains(separator));
        return top.Rows.Count(row => row.Filled > 1) is > 1 and var split && split * 2 > top.Rows.Count
            && (separator == '\t' || unspaced * 2 > lines.Count);
    }

    /// <summary>How sure it is that a sheet holds the topics.</summary>
    private static int Likelihood(Table sheet) =>
        Headers.Key(sheet.Sheet!) is "topics" ? 3
        : HasHeader(sheet) ? Math.Min(2, TopicHeader.KnownIn(sheet.Rows[TopicHeader.Find(sheet)!.Value]))
        : 0;

    private ParseOutcome<Course> ReadSheet(Table sheet, ParseDiagnostics own) =>
        sheet.Rows.All(row => row.Filled == 1) ? ReadColumn(sheet, own) : ReadTable(sheet, own);

    private ParseOutcome<Course> ReadText(string text)
    {
        var separator = Delimited.Sniff(text);
        var top = Delimited.Peek(document.Name, text, separator);
        if (HasHeader(top))
        {
            return ReadTable(Delimited.Read(document.Name, text, separator), notes);
        }

        var lines = Lines.Of(document.Name, text);
        var first = lines.Take(Table.HeaderDepth).ToList();
        if (first.Exists(OutlineShape.IsMarked))
        {
            return Outline.Read(document.Name, lines, earlier, notes);
        }

        // A spreadsheet of one column quotes the titles that hold commas; a list's quotes are part of its titles.
        var isCsv = TopicHeader.NamesTopics(lines[0].Text) || document.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        return IsTable(top, first, separator) ? throw Refusal(top)
            : isCsv ? ReadColumn(Delimited.Read(document.Name, text, Delimited.NoSeparator), notes)
            : Outline.Read(document.Name, lines, earlier, notes);
    }

    private ParseOutcome<Course> ReadColumn(Table table, ParseDiagnostics own) =>
        TopicHeader.Find(table) is <= 2 and var header && !Lines.Of(table).Exists(OutlineShape.IsMarked)
            ? new TopicTable(table, header, own).ReadCourse(earlier, own)
            : Outline.Read(document.Name, Lines.Of(table), earlier, own);

    private ParseOutcome<Course> ReadTable(Table table, ParseDiagnostics own) =>
        TopicHeader.Find(table) is { } header && !HeadsRankings(table.Rows[header])
            ? new TopicTable(table, header, own).ReadCourse(earlier, own)
            : throw Refusal(table);

    private static bool HeadsRankings(Row header) => header.Cells.Count(Ordinals.HeadsChoice) > 1;

    private static Exception Refusal(Table table)
    {
        var first = table.Rows.First(row => row.Filled > 1);
        return ParseDiagnostics.Refusal(table.At(first), HeadsRankings(first)
            ? "this looks like the students' rankings. Give the topics first, and the rankings after them."
            : $"this is a table, but no column is headed \"title\" or \"code\". It starts with "
                + $"{ParseDiagnostics.Quote(string.Join(", ", first.Cells.Take(4)))}. Give it a header row such as: code, title, theme.");
    }
}
