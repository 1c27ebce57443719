using System.Diagnostics;

namespace TopicBot.Slack.Tests.Outside;

/// <summary>A script running on Node, in the folder that has Slack's own packages.</summary>
internal sealed class NodeProcess : IDisposable
{
    private readonly Process process;

    public NodeProcess(params string[] arguments)
    {
        var program = Needs.Program("node");
        if (!Directory.Exists(Path.Combine(Folder, "node_modules")))
        {
            throw Needs.Missing("Slack's SDK (npm ci --prefix tests/TopicBot.Slack.Tests/Outside)");
        }

        process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder, RedirectStandardOutput = true });
        Output = process.StandardOutput.ReadToEndAsync();
    }

    public static string Folder { get; } = Path.Combine(Needs.Repository, "tests", "TopicBot.Slack.Tests", "Outside");

    /// <summary>Completes when the script ends.</summary>
    public Task<string> Output { get; }

    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync();
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
