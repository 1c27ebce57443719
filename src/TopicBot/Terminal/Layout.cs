using System.Globalization;
using System.Text;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Terminal;

/// <summary>Sets lines and columns for a terminal.</summary>
internal static class Layout
{
    /// <summary>A longer cell pushes the rest of its own row aside, and not the whole column.</summary>
    private const int WidestColumn = 48;

    public static void WriteLines(this TextWriter writer, IEnumerable<string> lines) => writer.Write(Text(lines));

    public static string Text(IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => Plain(line) + Environment.NewLine));

    /// <summary>Without the control characters by which a name could move the cursor or colour the screen.</summary>
    public static string Plain(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>A header and a row for each item. A column with nothing in it is left out.</summary>
    public static IEnumerable<string> Table<T>(IEnumerable<T> items, params (string Header, Func<T, string?> Cell)[] columns)
    {
        var used = Array.FindAll(columns, column => items.Any(item => !string.IsNullOrEmpty(column.Cell(item))));
        var rows = items.Select(item => Array.ConvertAll(used, column => column.Cell(item) ?? ""));
        return Columns(rows.Prepend(Array.ConvertAll(used, column => column.Header)));
    }

    public static IEnumerable<string> Columns(IEnumerable<string[]> rows)
    {
        string[][] all = [.. rows];
        int[] widths =
        [
            .. all.FirstOrDefault([]).Select((_, column) => all.Max(row => Math.Min(WidestColumn, Width(row[column])))),
        ];
        return all.Select(row => string.Join("  ", row.Zip(widths, Pad)).TrimEnd());
    }

    private static string Pad(string cell, int width) => cell + new string(' ', Math.Max(0, width - Width(cell)));

    private static int Width(string text) => Ascii.IsValid(text)
        ? text.Length
        : StringInfo.ParseCombiningCharacters(text).Sum(start => IsWide(text[start]) ? 2 : 1);

    /// <summary>Chinese, Japanese and Korean letters, and the emoji that follow them in UTF-16, take two cells.</summary>
    private static bool IsWide(char letter) => letter is (>= '\u2E80' and <= '\uDBFF') or (>= '\uFF01' and <= '\uFF60');
}
