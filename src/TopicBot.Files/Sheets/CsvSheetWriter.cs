using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using NodaTime;
using NodaTime.Text;

namespace TopicBot.Files.Sheets;

/// <summary>Writes a sheet as CSV that is safe to open in a spreadsheet.</summary>
internal static class CsvSheetWriter
{
    // Where Excel splits lines at semicolons, an unquoted one could start a cell that is a formula.
    private static readonly SearchValues<char> Quoted = SearchValues.Create(",;\"\t\r\n");

    public static byte[] Write(OutputSheet sheet)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        foreach (var row in sheet.HeaderAndRows)
        {
            foreach (var cell in row.Select(Format))
            {
                csv.WriteField(cell, shouldQuote: cell.ContainsAny(Quoted) || cell != cell.Trim());
            }

            csv.NextRecord();
        }

        csv.Flush();

        // Excel needs the byte order mark to show accents. Scripts trip over it, so plain ASCII goes without.
        var bytes = Encoding.UTF8.GetBytes(text.ToString());
        if (Ascii.IsValid(bytes))
        {
            return bytes;
        }

        return [.. Encoding.UTF8.Preamble, .. bytes];
    }

    private static string Format(object? cell) => cell switch
    {
        string text => FormulaGuard.Add(text),
        LocalDate date => LocalDatePattern.Iso.Format(date),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}
