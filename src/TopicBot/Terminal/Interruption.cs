using System.Runtime.InteropServices;
using TopicBot.Commands;

namespace TopicBot.Terminal;

internal static class Interruption
{
    /// <summary>Runs a command that Ctrl+C cancels. A second Ctrl+C ends the process at once.</summary>
    public static int Allow(TextWriter error, Func<CancellationToken, int> run)
    {
        using var stop = new CancellationTokenSource();
        using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
        try
        {
            return run(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            error.WriteLine("Stopped.");
            return ExitCode.Failed;
        }
    }
}
