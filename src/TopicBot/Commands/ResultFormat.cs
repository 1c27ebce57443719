using TopicBot.Files.Exports;

namespace TopicBot.Commands;

/// <summary>The table for the terminal, and each <see cref="ExportFormat"/> by its name.</summary>
internal enum ResultFormat
{
    Table,
    Json,
    Csv,
    Xlsx,
    Markdown,
    Latex,
    Html,
    Ics,
}
