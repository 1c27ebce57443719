using System.Runtime.InteropServices;

namespace TopicBot.Commands;

internal static class CtrlCHandler
{
    /// <summary>Runs a command that Ctrl+C cancels. A second Ctrl+C ends the process at once.</summary>
    public static int Run(TextWriter error, Func<CancellationToken, int> command)
    {
        using var stop = new CancellationTokenSource();
        using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
        try
        {
            return command(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            error.WriteLine("Stopped.");
            return ExitCode.Failed;
        }
    }
}
