using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads text as a table, with whichever separator its rows agree on.</summary>
internal static partial class Delimited
{
    /// <summary>No text holds this, so each line stays one cell.</summary>
    public const char NoSeparator = '\0';

    private const int SampleRows = 60;
    private const int SampleLength = 256 * 1024;

    /// <summary>The earlier wins a tie, since titles hold commas more often than tabs.</summary>
    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    public static Table Read(string name, string text) => Read(name, text, Sniff(text));

    public static Table Read(string name, string text, char separator) =>
        Read(name, text, separator, int.MaxValue, (row, cell) => RefuseOpenQuote(name, row, cell));

    /// <summary>The first rows, read without complaint, to see what the text is.</summary>
    public static Table Peek(string name, string text, char separator) =>
        Read(name, text[..Math.Min(text.Length, SampleLength)], separator, SampleRows, (_, _) => { });

    public static char Sniff(string text)
    {
        if (Hint().Match(text) is { Success: true } hint)
        {
            return hint.Groups[1].Value[0];
        }

        var sample = text[..Math.Min(text.Length, SampleLength)];
        return Separators.Where(sample.Contains).ToList() switch
        {
            [] => NoSeparator,
            [var only] => only,
            var several => several.MaxBy(separator => Fit(sample, separator)),
        };
    }

    /// <summary>Rows that split cleanly count first, then rows of equal width, then that width.</summary>
    private static (int Split, int Equal, int Width) Fit(string sample, char separator)
    {
        HashSet<int> misquoted = [];
        var rows = Records(sample, separator, (row, _) => misquoted.Add(row))
            .Where(row => row.Filled > 0).Take(SampleRows).ToList();
        var widths = rows.Where(row => row.Cells.Length > 1).CountBy(row => row.Cells.Length).ToList();
        var usual = widths.DefaultIfEmpty().MaxBy(width => (width.Value, width.Key));
        return (widths.Sum(width => width.Value) - misquoted.Count, usual.Value, usual.Key);
    }

    private static Table Read(string name, string text, char separator, int mostRows, Action<int, string> misquoted)
    {
        var table = new TableBuilder(name);
        foreach (var row in Records(Hint().Replace(text, ""), separator, misquoted).TakeWhile(_ => table.Rows.Count < mostRows))
        {
            var cells = separator == '|' ? WithoutMarkdown(row.Cells) : row.Cells;
            table.Add(row.Number, Array.ConvertAll(cells, FormulaGuard.Remove));
        }

        return new(name, table.Rows);
    }

    private static IEnumerable<Row> Records(string text, char separator, Action<int, string> misquoted)
    {
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => misquoted(bad.Context.Parser!.Row, bad.Field),
        });
        while (parser.Read())
        {
            yield return new(parser.Row, parser.Record!);
        }
    }

    /// <summary>
    /// A stray quote within a line is harmless. One that opens a cell and never closes would swallow the rows below.
    /// </summary>
    private static void RefuseOpenQuote(string name, int row, string cell)
    {
        if (cell.TrimStart().StartsWith('"') && cell.TrimEnd().Contains('\n'))
        {
            throw ParseDiagnostics.Refusal(
                $"{ParseDiagnostics.Capital(name)}, row {row}: the quotation mark that opens {ParseDiagnostics.Quote(cell.Trim()[1..])} "
                + "is not closed at the cell's end. Close it or remove it.");
        }
    }

    private static string[] WithoutMarkdown(string[] cells) => cells.All(cell => cell.Trim(' ', ':') is "" or ['-', '-', ..])
        ? []
        : cells;

    /// <summary>Excel's way of naming the separator.</summary>
    [GeneratedRegex("""\A"?sep=(.)"?[,;\t]*\n""", RegexOptions.IgnoreCase)]
    private static partial Regex Hint();
}
