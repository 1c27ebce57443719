namespace TopicBot.Files.Exports;

/// <summary>The kinds of file that a report can be written as.</summary>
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
