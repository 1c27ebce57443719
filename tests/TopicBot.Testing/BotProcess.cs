using System.Collections.Concurrent;
using System.Diagnostics;
using Xunit;

namespace TopicBot.Testing;

/// <summary>The real <c>topicbot</c>, with the given settings and none of this computer's.</summary>
public sealed class BotProcess : IDisposable
{
    // Generous, because it only decides how long a failing test takes.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(100);
    private static readonly string[] Inherited = ["PATH", "DOTNET_ROOT", "SYSTEMROOT", "TEMP", "TMP", "TMPDIR"];
    private static readonly string[] Tokens = ["Discord__Token", "Slack__BotToken", "Slack__AppToken"];

    private readonly Process process;
    private readonly ConcurrentQueue<string?> output = [];
    private readonly ConcurrentQueue<string?> errors = [];

    /// <param name="settings">By key, as in "Storage:Path".</param>
    public BotProcess(IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
        : this(AppContext.BaseDirectory, settings, arguments)
    {
    }

    /// <param name="folder">Where the program is.</param>
    public BotProcess(string folder, IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
    {
        var program = Path.Combine(folder, OperatingSystem.IsWindows() ? "topicbot.exe" : "topicbot");
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment.Clear();
        var variables = Inherited.Select(name => (name, Environment.GetEnvironmentVariable(name)))
            // Blank rather than absent, to override a token in the settings file.
            .Concat(Tokens.Select(name => (name, (string?)" ")))
            .Concat(settings.Select(setting => (setting.Key.Replace(":", "__", StringComparison.Ordinal), setting.Value)));
        foreach (var (name, value) in variables.Where(variable => variable.Item2 is not null))
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => errors.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', output).Trim();

    /// <summary>Standard error, which has the log.</summary>
    public string Errors => string.Join('\n', errors).Trim();

    /// <summary>The most memory that it has had resident.</summary>
    public long PeakBytes => Fresh.PeakWorkingSet64;

    public TimeSpan ProcessorTime => Fresh.TotalProcessorTime;

    private Process Fresh
    {
        get
        {
            process.Refresh();
            return process;
        }
    }

    /// <summary>Runs a command to its end.</summary>
    public static async Task<(int Code, string Output, string Errors)> RunAsync(
        IEnumerable<KeyValuePair<string, string?>> settings, params string[] arguments)
    {
        using var command = new BotProcess(settings, arguments);
        return (await command.ExitAsync(), command.Output, command.Errors);
    }

    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    /// <summary>Sends SIGTERM.</summary>
    public void Terminate()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        kill.WaitForExit();
    }

    /// <summary>Kills the process, as a crash would.</summary>
    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
