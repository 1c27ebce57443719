using System.CommandLine;

namespace TopicBot.Commands;

/// <summary>The flags that say where a result goes, and in what form.</summary>
internal sealed class OutputFlags
{
    private readonly Option<ResultFormat?> format = FlagFactory.Word<ResultFormat>(
        "--format", "[default: by the ending of --output, or table]");

    private readonly Option<string> output = FlagFactory.Text("--output", "FILE", "Writes the result to this file");

    private readonly Option<RankVisibility?> ranks = FlagFactory.Word<RankVisibility>(
        "--ranks", "Each student's rank [default: hide in markdown, latex and html, which are for the class]");

    private enum RankVisibility
    {
        Show,
        Hide,
    }

    public void AddTo(Command command) => command.AddAll(format, output, ranks);

    /// <param name="inputs">The files that must not be overwritten.</param>
    public ResultDestination Read(ParseResult parsed, IEnumerable<string> inputs)
    {
        var path = parsed.GetValue(output);
        var chosen = parsed.GetValue(format) ?? FormatByEnding(path);
        if (path is null && chosen == ResultFormat.Xlsx)
        {
            throw new BadInputException("A workbook needs a file. Add --output result.xlsx.");
        }

        if (path is "" || (path is not null && IsAmong(path, inputs)))
        {
            throw new BadInputException($"--output is \"{path}\". Name a file that is not one of those to be read.");
        }

        var visibility = parsed.GetValue(ranks) ?? DefaultVisibility(chosen);
        return new(chosen, path, ShowsRanks: visibility == RankVisibility.Show, parsed.InvocationConfiguration);
    }

    private static bool IsAmong(string path, IEnumerable<string> files) =>
        files.Any(file => file is not "" && Path.GetFullPath(file) == Path.GetFullPath(path));

    private static RankVisibility DefaultVisibility(ResultFormat format)
    {
        var isForClass = format is ResultFormat.Markdown or ResultFormat.Latex or ResultFormat.Html;
        return isForClass ? RankVisibility.Hide : RankVisibility.Show;
    }

    private static ResultFormat FormatByEnding(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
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
