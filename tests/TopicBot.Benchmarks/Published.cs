using System.Diagnostics;
using TopicBot.Testing;

namespace TopicBot.Benchmarks;

/// <summary>The program as it is installed, which is compiled ahead of time.</summary>
internal static class Published
{
    public static string Folder { get; } = Path.Combine(Needs.Repository, "artifacts", "benchmarked");

    public static async Task BuildAsync()
    {
        var project = Path.Combine(Needs.Repository, "src", "TopicBot");
        using var publish = Process.Start("dotnet", ["publish", project, "--output", Folder, "--verbosity", "quiet"]);
        await publish.WaitForExitAsync();
        if (publish.ExitCode != 0)
        {
            throw new InvalidOperationException("The program could not be published.");
        }
    }
}
