using System.CommandLine;
using System.Text;
using TopicBot.Files.Exports;
using TopicBot.Files.Reports;
using TopicBot.Terminal;

namespace TopicBot.Commands;

/// <summary>Where a result goes, and in what form.</summary>
/// <param name="Path">Null for standard output.</param>
internal sealed record ResultDestination(ResultFormat Format, string? Path, bool ShowsRanks, InvocationConfiguration Console)
{
    /// <summary>For text beside the result. It stays out of a result that a program is to read.</summary>
    public TextWriter Remarks => Path is null && Format != ResultFormat.Table ? Console.Error : Console.Output;

    public void Write(AssignmentReport report)
    {
        if (Format == ResultFormat.Table)
        {
            Write(TerminalLayout.Text(ResultLines.Of(report)));
        }
        else
        {
            Write(ReportExporter.Write(report, Enum.Parse<ExportFormat>($"{Format}")).Content.Span);
        }
    }

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    private void Write(ReadOnlySpan<byte> content)
    {
        if (Path is null)
        {
            // The byte order mark is for Excel. A script at the end of a pipe would trip over it.
            Console.Output.Write(Encoding.UTF8.GetString(content).TrimStart('\uFEFF'));
            return;
        }

        try
        {
            File.WriteAllBytes(Path, content);
            Console.Error.WriteLine($"Wrote {Path}.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"{Path} cannot be written: {failure.Message}");
        }
    }
}
