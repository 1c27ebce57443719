using System.Text;
using System.Text.RegularExpressions;
using AnyAscii;
using TopicBot.Files.Handouts;
using TopicBot.Files.IO;
using TopicBot.Files.Reports;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Exports;

/// <summary>Writes a report as a file.</summary>
public static partial class ReportExporter
{
    private const int LongestName = 60;

    /// <exception cref="ArgumentException">A calendar is asked for, and the report has no schedule.</exception>
    public static OutputFile Write(AssignmentReport report, ExportFormat format)
    {
        var name = FileName(report.Title);

        // No calendar holds ranks, whoever it is for.
        if (report.ShowsRanks && format != ExportFormat.Ics)
        {
            name += "-with-ranks";
        }

        var resolved = new ResolvedReport(report);
        return format switch
        {
            ExportFormat.Csv => new($"{name}.csv", "text/csv", CsvSheetWriter.Write(ReportSheets.Assignments(resolved))),
            ExportFormat.Xlsx => new($"{name}.xlsx", WorkbookWriter.MediaType, WorkbookWriter.Write(ReportSheets.All(resolved))),
            ExportFormat.Json => new($"{name}.json", "application/json", JsonReportWriter.Write(resolved)),
            ExportFormat.Markdown => TextFile($"{name}.md", "text/markdown", MarkdownHandoutWriter.Write(new(resolved))),
            ExportFormat.Latex => TextFile($"{name}.tex", "application/x-tex", LatexHandoutWriter.Write(new(resolved))),
            ExportFormat.Ics => TextFile($"{name}.ics", "text/calendar", CalendarFileWriter.Write(resolved)),
            ExportFormat.Html => TextFile($"{name}.html", "text/html", HtmlHandoutWriter.Write(new(resolved))),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
    }

    /// <summary>A calendar of one student's places.</summary>
    /// <param name="report">With a schedule.</param>
    public static OutputFile WriteCalendarOf(AssignmentReport report, string studentId) =>
        TextFile($"my-{FileName(report.Title)}.ics", "text/calendar", CalendarFileWriter.Write(new(report), studentId));

    private static OutputFile TextFile(string name, string mediaType, string text) =>
        new(name, mediaType, Encoding.UTF8.GetBytes(text));

    /// <summary>Plain enough for every file system, chat platform and TeX.</summary>
    private static string FileName(string title)
    {
        var name = NotPlain().Replace(title.Transliterate().ToLowerInvariant(), "-").TrimStart('-');
        if (name is "")
        {
            return "assignments";
        }

        return name[..Math.Min(name.Length, LongestName)].TrimEnd('-');
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotPlain();
}
