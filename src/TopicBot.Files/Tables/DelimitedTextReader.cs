using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using TopicBot.Files.Sheets;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Tables;

/// <summary>Reads text as a table, with whichever separator its rows agree on.</summary>
internal static partial class DelimitedTextReader
{
    /// <summary>No text holds this, so each line stays one cell.</summary>
    public const char NoSeparator = '\0';

    private const int SampleRows = 60;
    private const int SampleLength = 256 * 1024;

    /// <summary>The earlier wins a tie, since titles hold commas more often than tabs.</summary>
    private static readonly char[] Separators = ['\t', ';', ',', '|'];

    public static TextTable Read(string name, string text) => Read(name, text, GuessSeparator(text));

    public static TextTable Read(string name, string text, char separator) =>
        Read(name, text, separator, int.MaxValue, onBadQuote: (row, cell) => RefuseOpenQuote(name, row, cell));

    /// <summary>The first rows, read without complaint, to see what the text is.</summary>
    public static TextTable Peek(string name, string text, char separator) =>
        Read(name, Sample(text), separator, SampleRows, onBadQuote: (_, _) => { });

    public static char GuessSeparator(string text)
    {
        var hint = SeparatorHint().Match(text);
        if (hint.Success)
        {
            return hint.Groups[1].Value[0];
        }

        var sample = Sample(text);
        var present = Array.FindAll(Separators, sample.Contains);
        return present.Length switch
        {
            0 => NoSeparator,
            1 => present[0],
            _ => present.MaxBy(separator => Score(sample, separator)),
        };
    }

    private static string Sample(string text) => text[..Math.Min(text.Length, SampleLength)];

    /// <summary>Rows that split cleanly count first, then rows of equal width, then that width.</summary>
    private static (int CleanRows, int EqualRows, int Width) Score(string sample, char separator)
    {
        HashSet<int> misquoted = [];
        var rows = Records(sample, separator, onBadQuote: (row, _) => misquoted.Add(row))
            .Where(row => row.Filled > 0)
            .Take(SampleRows)
            .ToList();
        var splitRows = rows.FindAll(row => row.Cells.Length > 1);
        var (usualWidth, equalRows) = splitRows.CountBy(row => row.Cells.Length)
            .DefaultIfEmpty()
            .MaxBy(width => (width.Value, width.Key));
        return (splitRows.Count - misquoted.Count, equalRows, usualWidth);
    }

    private static TextTable Read(string name, string text, char separator, int mostRows, Action<int, string> onBadQuote)
    {
        var table = new TableBuilder(name);
        foreach (var row in Records(SeparatorHint().Replace(text, ""), separator, onBadQuote))
        {
            if (table.Rows.Count == mostRows)
            {
                break;
            }

            var isSkipped = separator == '|' && IsMarkdownRule(row);
            if (!isSkipped)
            {
                table.Add(row.Number, Array.ConvertAll(row.Cells, FormulaGuard.Remove));
            }
        }

        return new(name, table.Rows);
    }

    private static IEnumerable<TableRow> Records(string text, char separator, Action<int, string> onBadQuote)
    {
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => onBadQuote(bad.Context.Parser!.Row, bad.Field),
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
                $"{name}, row {row}",
                $"the quotation mark that opens {Quote(cell.Trim()[1..])} is not closed at the cell's end. "
                + "Close it or remove it.");
        }
    }

    /// <summary>The row of dashes under a Markdown table's header.</summary>
    private static bool IsMarkdownRule(TableRow row) => row.Cells.All(cell => cell.Trim(' ', ':') is "" or ['-', '-', ..]);

    /// <summary>Excel's way of naming the separator.</summary>
    [GeneratedRegex("""\A"?sep=(.)"?[,;\t]*\n""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();
}
