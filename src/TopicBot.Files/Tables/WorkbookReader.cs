using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using TopicBot.Files.IO;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Tables;

/// <summary>Reads a workbook's visible sheets as text, row by row, so that a limit stops it early.</summary>
internal static class WorkbookReader
{
    // The reader asks for Windows-1252 even when the workbook has no use for it.
    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static IReadOnlyList<TextTable> Read(SourceFile source)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(source.Content.ToArray()));
            return ReadSheets(source.Name, reader).FindAll(sheet => sheet.Rows.Count > 0);
        }
        catch (InvalidPasswordException)
        {
            throw SourceRefusals.Unsupported(source, "is locked with a password");
        }
        catch (Exception fault)
            when (fault is ExcelReaderException or XmlException or SystemException and not OutOfMemoryException)
        {
            // On a damaged file the reader fails in many ways, from a bad index to a null reference.
            throw SourceRefusals.Unsupported(source, "is damaged, or is not an Excel workbook");
        }
    }

    private static List<TextTable> ReadSheets(string name, IExcelDataReader reader)
    {
        List<TextTable> sheets = [];
        var wholeWorkbook = new TableBuilder(name);
        for (var sheet = 0; sheet < reader.ResultsCount; sheet++)
        {
            if (reader.VisibleState is null or "visible")
            {
                var place = reader.ResultsCount == 1 ? name : $"{name}, sheet {Quote(reader.Name)}";
                sheets.Add(new(place, ReadRows(place, reader, wholeWorkbook), reader.Name));
            }

            reader.NextResult();
        }

        return sheets;
    }

    private static IReadOnlyList<TableRow> ReadRows(string place, IExcelDataReader reader, TableBuilder wholeWorkbook)
    {
        var table = new TableBuilder(place);
        var mergesByRow = (reader.MergeCells ?? [])
            .Where(merge => merge.FromColumn < reader.FieldCount)
            .ToLookup(merge => merge.FromRow);
        var mergedByColumn = new MergedCell?[reader.FieldCount];
        for (var row = 0; reader.Read(); row++)
        {
            wholeWorkbook.CountCells(Math.Max(1, reader.FieldCount));
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader.GetValue(column)))];
            foreach (var merge in mergesByRow[row])
            {
                mergedByColumn[merge.FromColumn] = new(cells[merge.FromColumn], merge.ToRow);
            }

            FillMergedCells(cells, row, mergedByColumn);
            table.Add(row + 1, cells);
        }

        return table.Rows;
    }

    /// <summary>A cell merged downwards, such as a theme, stands in each of its rows that holds anything else.</summary>
    private static void FillMergedCells(string[] cells, int row, MergedCell?[] mergedByColumn)
    {
        if (cells.All(cell => cell.Length == 0))
        {
            return;
        }

        for (var column = 0; column < cells.Length; column++)
        {
            if (mergedByColumn[column] is { } merged && row <= merged.LastRow)
            {
                cells[column] = merged.Text;
            }
        }
    }

    private static string Text(object? value) => value switch
    {
        null => "",
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!.Replace("\r\n", "\n"),
    };

    private sealed record MergedCell(string Text, int LastRow);
}
