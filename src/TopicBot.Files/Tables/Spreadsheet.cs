using System.Globalization;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads a workbook's visible sheets as text, row by row, so that a limit stops it early.</summary>
internal static class Spreadsheet
{
    // The reader asks for Windows-1252 even when the workbook has no use for it.
    static Spreadsheet() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static IReadOnlyList<Table> Read(SourceFile source)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(source.Content.ToArray()));
            return [.. Sheets(source.Name, reader).Where(sheet => sheet.Rows.Count > 0)];
        }
        catch (InvalidPasswordException)
        {
            throw Document.Unsupported(source, "is locked with a password");
        }
        catch (Exception fault)
            when (fault is ExcelReaderException or XmlException or SystemException and not OutOfMemoryException)
        {
            // On a damaged file the reader fails in many ways, from a bad index to a null reference.
            throw Document.Unsupported(source, "is damaged, or is not an Excel workbook");
        }
    }

    private static IEnumerable<Table> Sheets(string name, IExcelDataReader reader)
    {
        var budget = new TableBuilder(name);
        for (var sheet = 0; sheet < reader.ResultsCount; sheet++, reader.NextResult())
        {
            if (reader.VisibleState is null or "visible")
            {
                var place = reader.ResultsCount == 1 ? name : $"{name}, sheet {ParseDiagnostics.Quote(reader.Name)}";
                yield return new(place, Rows(place, reader, budget), reader.Name);
            }
        }
    }

    private static IReadOnlyList<Row> Rows(string place, IExcelDataReader reader, TableBuilder budget)
    {
        var table = new TableBuilder(place);
        var merges = (reader.MergeCells ?? []).Where(merge => merge.FromColumn < reader.FieldCount)
            .ToLookup(merge => merge.FromRow);
        var above = new (string Text, int LastRow)[reader.FieldCount];
        for (var row = 0; reader.Read(); row++)
        {
            budget.Spend(Math.Max(1, reader.FieldCount));
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader.GetValue(column)))];
            foreach (var merge in merges[row])
            {
                above[merge.FromColumn] = (cells[merge.FromColumn], merge.ToRow);
            }

            // A cell merged downwards, such as a theme, stands in each of its rows that holds anything else.
            var isFilled = cells.Any(cell => cell.Length > 0);
            table.Add(
                row + 1, [.. cells.Zip(above, (cell, merged) => isFilled && row <= merged.LastRow ? merged.Text ?? cell : cell)]);
        }

        return table.Rows;
    }

    private static string Text(object? value) => value switch
    {
        null => "",
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!.Replace("\r\n", "\n"),
    };
}
