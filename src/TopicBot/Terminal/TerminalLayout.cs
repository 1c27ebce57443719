using System.Globalization;
using System.Text;
using TopicBot.Assigning.Courses;

namespace TopicBot.Terminal;

/// <summary>Sets lines and columns for a terminal.</summary>
internal static class TerminalLayout
{
    /// <summary>A longer cell pushes the rest of its own row aside, and not the whole column.</summary>
    private const int WidestColumn = 48;

    public static void WriteLines(this TextWriter writer, IEnumerable<string> lines) => writer.Write(Text(lines));

    public static string Text(IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => WithoutControls(line) + Environment.NewLine));

    /// <summary>With spaces for the control characters by which a name could move the cursor or colour the screen.</summary>
    public static string WithoutControls(string text)
    {
        if (!text.Any(char.IsControl))
        {
            return text;
        }

        return string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }

    /// <summary>An enum's member as it is written after a flag.</summary>
    public static string Word(Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>Blank where it would only repeat the code.</summary>
    public static string? TitleCell(Topic topic) => topic.Title == topic.Code ? null : topic.Title;

    /// <summary>Blank where it would only repeat the name.</summary>
    public static string? IdCell(Student student) => student.Id == student.Name ? null : student.Id;

    /// <summary>A header and a row for each item. A column with nothing in it is left out.</summary>
    public static IEnumerable<string> Table<T>(IEnumerable<T> items, params (string Header, Func<T, string?> Cell)[] columns)
    {
        var used = Array.FindAll(columns, column => items.Any(item => !string.IsNullOrEmpty(column.Cell(item))));
        var header = Array.ConvertAll(used, column => column.Header);
        var rows = items.Select(item => Array.ConvertAll(used, column => column.Cell(item) ?? ""));
        return Columns([header, .. rows]);
    }

    public static IEnumerable<string> Columns(IEnumerable<string[]> rows)
    {
        string[][] allRows = [.. rows];
        if (allRows.Length == 0)
        {
            return [];
        }

        var widths = new int[allRows[0].Length];
        for (var column = 0; column < widths.Length; column++)
        {
            widths[column] = Math.Min(WidestColumn, allRows.Max(row => Width(row[column])));
        }

        return allRows.Select(row => string.Join("  ", row.Zip(widths, Pad)).TrimEnd());
    }

    private static string Pad(string cell, int width) => cell + new string(' ', Math.Max(0, width - Width(cell)));

    private static int Width(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        var starts = StringInfo.ParseCombiningCharacters(text);
        return starts.Length + starts.Count(start => IsWide(text[start]));
    }

    /// <summary>Chinese, Japanese and Korean letters, and the emoji that follow them in UTF-16, take two cells.</summary>
    private static bool IsWide(char letter) => letter is (>= '\u2E80' and <= '\uDBFF') or (>= '\uFF01' and <= '\uFF60');
}
