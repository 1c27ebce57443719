using System.CommandLine;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Hosting;
using TopicBot.Checkups;
using TopicBot.Hosting;

namespace TopicBot.Commands;

internal static class RunCommand
{
    internal static Command Create()
    {
        Command command = new("run", "Run the bot, or with no token set, the sandbox (the default)");
        command.SetAction(RunAsync);
        return command;
    }

    internal static async Task<int> RunAsync(ParseResult parsed)
    {
        var configuration = LocalMachine.ReadSettings();
        using var host = BotHost.Build(
            configuration.AsEnumerable().ToDictionary(),
            LocalMachine.Clock,
            services => services.AddConsoleLog(configuration).AddSingleton(parsed.InvocationConfiguration.Output));

        // Better found now than at a course's deadline.
        if (SolverCheckup.Examine() is { Verdict: CheckupVerdict.Problem } problem)
        {
            throw new SetupException(problem.Detail);
        }

        await BotHost.RunAsync(host);
        return ExitCode.Done;
    }
}
