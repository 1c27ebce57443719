using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;

namespace TopicBot.Files.Exports;

public enum ExportFormat
{
    Csv,
    Xlsx,
    Json,
    Markdown,
    Latex,
    Ics,
    Html,
}

/// <summary>Writes a report as a file.</summary>
public static partial class ReportExporter
{
    private const int LongestName = 60;

    /// <exception cref="ArgumentException">A calendar is asked for, and the report has no schedule.</exception>
    public static OutputFile Write(AssignmentReport report, ExportFormat format)
    {
        // No calendar holds ranks, whoever it is for.
        var name = Name(report.Title) + (report.ShowsRanks && format != ExportFormat.Ics ? "-with-ranks" : "");
        var roll = new Roll(report);
        return format switch
        {
            ExportFormat.Csv => new($"{name}.csv", "text/csv", Csv.Write(ReportSheets.Assignments(roll))),
            ExportFormat.Xlsx => new($"{name}.xlsx", Workbook.MediaType, Workbook.Write(ReportSheets.All(roll))),
            ExportFormat.Json => Text($"{name}.json", "application/json", JsonReport.Write(roll)),
            ExportFormat.Markdown => Text($"{name}.md", "text/markdown", MarkdownReport.Write(new(roll))),
            ExportFormat.Latex => Text($"{name}.tex", "application/x-tex", LatexReport.Write(new(roll))),
            ExportFormat.Ics => Text($"{name}.ics", "text/calendar", CalendarReport.Write(roll)),
            ExportFormat.Html => Text($"{name}.html", "text/html", HtmlReport.Write(new(roll))),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    private static OutputFile Text(string name, string mediaType, string text) =>
        new(name, mediaType, Encoding.UTF8.GetBytes(text));

    /// <summary>Plain enough for every file system, chat platform and TeX.</summary>
    private static string Name(string title)
    {
        var name = NotPlain().Replace(title.Transliterate().ToLowerInvariant(), "-").TrimStart('-');
        return name is "" ? "assignments" : name[..Math.Min(name.Length, LongestName)].TrimEnd('-');
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();
}
