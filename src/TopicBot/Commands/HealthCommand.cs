using System.CommandLine;
using TopicBot.Chat.Hosting;
using TopicBot.Health;
using TopicBot.Hosting;

namespace TopicBot.Commands;

/// <summary>The container's health check: its image has no curl.</summary>
internal static class HealthCommand
{
    private static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(5);

    internal static Command Create()
    {
        Command command = new("health", "Ask the running bot whether its platforms are connected");
        command.SetAction(parsed => AskAsync(parsed.InvocationConfiguration.Output));
        return command;
    }

    private static async Task<int> AskAsync(TextWriter output)
    {
        var address = HealthEndpoint.Address(new HostSettings(LocalMachine.ReadSettings()).HealthPort
            ?? throw new SetupException("Set Health__Port to the same free port for the bot and for this command."));
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { Timeout = AnswerTimeout };
        try
        {
            using var response = await http.GetAsync(address);
            await output.WriteLineAsync(await response.Content.ReadAsStringAsync());
            return response.IsSuccessStatusCode ? ExitCode.Done : ExitCode.Failed;
        }
        catch (Exception failure) when (failure is HttpRequestException or OperationCanceledException)
        {
            await output.WriteLineAsync($"Unhealthy: no answer from {address}");
            return ExitCode.Failed;
        }
    }
}
