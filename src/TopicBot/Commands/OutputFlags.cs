using System.CommandLine;

namespace TopicBot.Commands;

/// <summary>The flags that say where a result goes, and in what form.</summary>
internal sealed class OutputFlags
{
    private readonly Option<ResultFormat?> format = Flag.Word<ResultFormat>(
        "--format", "[default: by the ending of --output, or table]");
    private readonly Option<string> output = Flag.Text("--output", "FILE", "Writes the result to this file");

    private readonly Option<Ranks?> ranks = Flag.Word<Ranks>(
        "--ranks", "Each student's rank [default: hide in markdown, latex and html, which are for the class]");

    private enum Ranks
    {
        Show,
        Hide,
    }

    public void AddTo(Command command) => command.AddAll(format, output, ranks);

    /// <param name="inputs">The files that must not be overwritten.</param>
    public Destination Read(ParseResult parsed, IEnumerable<string> inputs)
    {
        var path = parsed.GetValue(output);
        var chosen = parsed.GetValue(format) ?? ByEnding(path);
        if (path is null && chosen == ResultFormat.Xlsx)
        {
            throw new BadInputException("A workbook needs a file. Add --output result.xlsx.");
        }

        if (path is ""
            || (path is not null && inputs.Any(input => input is not "" && Path.GetFullPath(input) == Path.GetFullPath(path))))
        {
            throw new BadInputException($"--output is \"{path}\". Name a file that is not one of those to be read.");
        }

        var isForClass = chosen is ResultFormat.Markdown or ResultFormat.Latex or ResultFormat.Html;
        return new(
            chosen,
            path,
            parsed.GetValue(ranks) is { } asked ? asked == Ranks.Show : !isForClass,
            parsed.InvocationConfiguration);
    }

    private static ResultFormat ByEnding(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        null or "" or ".txt" => ResultFormat.Table,
        ".json" => ResultFormat.Json,
        ".csv" => ResultFormat.Csv,
        ".xlsx" => ResultFormat.Xlsx,
        ".md" => ResultFormat.Markdown,
        ".tex" => ResultFormat.Latex,
        ".html" or ".htm" => ResultFormat.Html,
        ".ics" => ResultFormat.Ics,
        ".pdf" => throw new BadInputException("For a PDF, write result.html and print it, or result.tex and run pdflatex on it."),
        var other => throw new BadInputException($"No format ends in {other}. Choose one with --format."),
    };
}
