using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;

namespace TopicBot.Terminal;

/// <summary>Tells how a long search is going: each second if there is news, and now and then if not.</summary>
internal sealed class ProgressPrinter : IProgress<SolveProgress>, IDisposable
{
    private const int SecondsBetweenRepeats = 10;

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private readonly TextWriter error;
    private readonly ITimer timer;
    private volatile SolveProgress? latest;
    private (string? Line, int Second) printed;
    private int seconds;
    private bool isOver;

    public ProgressPrinter(TextWriter error, TimeProvider clock)
    {
        this.error = error;
        timer = clock.CreateTimer(_ => Tick(), state: null, Second, Second);
    }

    public bool HasAssignment => latest is { HasAssignment: true };

    public void Report(SolveProgress value) => latest = value;

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            isOver = true;
        }
    }

    private static string Describe(SolveProgress progress) => progress switch
    {
        { HasAssignment: false } => "Searching for an assignment. Ctrl+C stops.",
        { Gap: 0 } => "Proved the best ranks; settling ties.",
        { Gap: { } gap } => $"Found an assignment within {English.Percent(gap)} of the best; searching on. Ctrl+C takes it.",
        _ => "Found an assignment; searching for a better one. Ctrl+C takes it.",
    };

    private void Tick()
    {
        lock (gate)
        {
            seconds++;
            if (isOver || latest is not { } progress)
            {
                return;
            }

            var line = Describe(progress);
            if (line != printed.Line || seconds >= printed.Second + SecondsBetweenRepeats)
            {
                error.WriteLine($"{seconds} s: {line}");
                printed = (line, seconds);
            }
        }
    }
}
