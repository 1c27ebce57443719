using TopicBot.Assigning.Courses;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>Works out which notation a document's topics are in.</summary>
internal sealed class TopicReader(SourceDocument document, TopicContext context)
{
    /// <summary>The surer last.</summary>
    private enum TopicEvidence
    {
        None,
        OneKnownColumn,
        SeveralKnownColumns,
        NamedTopics,
    }

    public ParseOutcome<Course> Read(ParseDiagnostics diagnostics)
    {
        if (document.Text is { } text)
        {
            return ReadText(text, diagnostics);
        }

        var likeliest = document.Sheets.GroupBy(EvidenceIn).MaxBy(sheets => sheets.Key)!;
        return document.ReadOneOf([.. likeliest], diagnostics, ReadSheet);
    }

    private static TopicEvidence EvidenceIn(TextTable sheet)
    {
        if (HeaderText.Key(sheet.SheetName!) is "topics")
        {
            return TopicEvidence.NamedTopics;
        }

        return EvidenceInHeader(sheet);
    }

    private static TopicEvidence EvidenceInHeader(TextTable table)
    {
        if (TopicHeader.Find(table) is not { } index)
        {
            return TopicEvidence.None;
        }

        if (TopicHeader.CountKnown(table.Rows[index]) > 1)
        {
            return TopicEvidence.SeveralKnownColumns;
        }

        var hasColumns = table.Rows.Skip(index).All(row => row.Cells.Length > 1) && !IsList(table);
        if (hasColumns)
        {
            return TopicEvidence.OneKnownColumn;
        }

        return TopicEvidence.None;
    }

    /// <summary>A list has no header row if its lines are marked: "Code, data and society" is then a title.</summary>
    private static bool IsList(TextTable table) =>
        table.SheetName is null && table.Rows.Any(row => OutlineShape.IsMarked(new(row.Number, row[0])));

    /// <summary>In prose a space follows a comma, and the number of commas varies.</summary>
    private static bool LooksLikeTable(TextTable top, List<TextLine> lines, char separator)
    {
        var splitRows = top.Rows.Count(row => row.Filled > 1);
        if (splitRows < 2 || splitRows * 2 <= top.Rows.Count)
        {
            return false;
        }

        var unspaced = lines.Count(line => line.Text.Replace(", ", "").Replace("; ", "").Contains(separator));
        return separator == '\t' || unspaced * 2 > lines.Count;
    }

    private ParseOutcome<Course> ReadSheet(TextTable sheet, ParseDiagnostics diagnostics)
    {
        if (sheet.Rows.All(row => row.Filled == 1))
        {
            return ReadColumn(sheet, diagnostics);
        }

        return ReadTable(sheet, diagnostics);
    }

    private ParseOutcome<Course> ReadText(string text, ParseDiagnostics diagnostics)
    {
        var separator = DelimitedTextReader.GuessSeparator(text);
        var top = DelimitedTextReader.Peek(document.Name, text, separator);
        if (EvidenceInHeader(top) != TopicEvidence.None)
        {
            return ReadTable(DelimitedTextReader.Read(document.Name, text, separator), diagnostics);
        }

        var lines = TextLines.Of(document.Name, text);
        var firstLines = lines.Take(TextTable.HeaderDepth).ToList();
        if (firstLines.Exists(OutlineShape.IsMarked))
        {
            return OutlineReader.Read(document.Name, lines, context, diagnostics);
        }

        if (LooksLikeTable(top, firstLines, separator))
        {
            throw NotATopicsTable(top);
        }

        // A spreadsheet of one column quotes the titles that hold commas; a list's quotes are part of its titles.
        if (TopicHeader.NamesTopics(lines[0].Text) || document.Name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
        {
            return ReadColumn(DelimitedTextReader.Read(document.Name, text, DelimitedTextReader.NoSeparator), diagnostics);
        }

        return OutlineReader.Read(document.Name, lines, context, diagnostics);
    }

    private ParseOutcome<Course> ReadColumn(TextTable table, ParseDiagnostics diagnostics)
    {
        var lines = TextLines.Of(table);
        if (TopicHeader.Find(table) is { } header && header <= 2 && !lines.Exists(OutlineShape.IsMarked))
        {
            return new TopicTableReader(table, header, diagnostics).ReadCourse(context, diagnostics);
        }

        return OutlineReader.Read(document.Name, lines, context, diagnostics);
    }

    private ParseOutcome<Course> ReadTable(TextTable table, ParseDiagnostics diagnostics)
    {
        if (TopicHeader.Find(table) is not { } header || HeadsRankings(table.Rows[header]))
        {
            throw NotATopicsTable(table);
        }

        return new TopicTableReader(table, header, diagnostics).ReadCourse(context, diagnostics);
    }

    private static bool HeadsRankings(TableRow header) => header.Cells.Count(OrdinalText.HeadsChoice) > 1;

    private static Exception NotATopicsTable(TextTable table)
    {
        var first = table.Rows.First(row => row.Filled > 1);
        if (HeadsRankings(first))
        {
            return ParseDiagnostics.Refusal(
                table.At(first), "this looks like the students' rankings. Give the topics first, and the rankings after them.");
        }

        var start = string.Join(", ", first.Cells.Take(4));
        return ParseDiagnostics.Refusal(
            table.At(first),
            $"this is a table, but no column is headed \"title\" or \"code\". It starts with {Quote(start)}. "
            + "Give it a header row such as: code, title, theme.");
    }
}
