using System.Diagnostics;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Terminal;

/// <summary>Tells how a long search is going, at most once a second. A quick one stays silent.</summary>
internal sealed class ProgressPrinter(TextWriter error) : IProgress<SolveProgress>
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private readonly Stopwatch sinceLast = Stopwatch.StartNew();
    private string? lastLine;

    public void Report(SolveProgress value)
    {
        var line = value switch
        {
            { HasAssignment: false } => "Searching for an assignment. Ctrl+C stops.",
            { Gap: null } => "Found an assignment; searching for a better one.",
            { Gap: 0 } => "Found the best ranks; settling ties.",
            _ => FormattableString.Invariant($"Found an assignment within {value.Gap:0.#%} of the best; searching on."),
        };
        if (line != lastLine && sinceLast.Elapsed >= Pause)
        {
            error.WriteLine(line);
            lastLine = line;
            sinceLast.Restart();
        }
    }
}
