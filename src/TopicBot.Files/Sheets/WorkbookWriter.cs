using System.Globalization;
using ClosedXML.Excel;
using NodaTime;

namespace TopicBot.Files.Sheets;

/// <summary>Writes sheets as an XLSX file.</summary>
internal static class WorkbookWriter
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const int NarrowestColumn = 12;
    private const int WidestColumn = 60;

    public static byte[] Write(params IEnumerable<OutputSheet> sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            Fill(workbook.AddWorksheet(sheet.Name), sheet);
        }

        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    private static void Fill(IXLWorksheet page, OutputSheet sheet)
    {
        foreach (var (row, cells) in sheet.HeaderAndRows.Index())
        {
            foreach (var (column, value) in cells.Index().Where(cell => cell.Item is not (null or "")))
            {
                Put(page.Cell(row + 1, column + 1), value);
            }
        }

        // By counting letters, since measuring them needs fonts that a server may not have.
        for (var column = 0; column < sheet.Header.Count; column++)
        {
            var longest = sheet.HeaderAndRows.Max(row => (row.ElementAtOrDefault(column) as string)?.Length ?? 0);
            page.Column(column + 1).Width = Math.Clamp(longest + 2, NarrowestColumn, WidestColumn);
        }

        page.Row(1).Style.Font.Bold = true;
        page.SheetView.FreezeRows(1);
    }

    private static void Put(IXLCell cell, object? value)
    {
        // ClosedXML takes one leading apostrophe as Excel does: not as part of the text, but as the mark that it stays text.
        cell.Value = value switch
        {
            string text when text.StartsWith('\'') => $"'{text}",
            string text => FormulaGuard.Add(text),
            LocalDate date => date.ToDateTimeUnspecified(),
            _ => XLCellValue.FromObject(value, CultureInfo.InvariantCulture),
        };
        if (value is LocalDate)
        {
            cell.Style.DateFormat.Format = "yyyy-mm-dd";
        }
    }
}
