using System.Diagnostics;
using TopicBot.Commands;

namespace TopicBot.Benchmarks.Solving;

/// <summary>A program that has run to its end.</summary>
/// <param name="PeakBytes">The high-water mark of its resident memory, as last read before it ended.</param>
internal sealed record ChildProcess(string Output, TimeSpan Time, long PeakBytes)
{
    public static async Task<ChildProcess> RunAsync(string program, params string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var exit = process.WaitForExitAsync();
        long peak = 0;
        while (await Task.WhenAny(exit, Task.Delay(10)) != exit)
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var time = Stopwatch.GetElapsedTime(start);
        return process.ExitCode is ExitCode.Done or ExitCode.Impossible
            ? new(await output, time, peak)
            : throw new InvalidOperationException($"{program} ended with {process.ExitCode}: {await error}");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0; // It has just ended.
        }
    }
}
