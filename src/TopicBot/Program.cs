using System.CommandLine;
using System.CommandLine.Invocation;
using System.Text;
using TopicBot.Chat.Hosting;
using TopicBot.Commands;
using TopicBot.Storage.Documents;
using TopicBot.Storage.LiteDb;
using TopicBot.Terminal;

namespace TopicBot;

internal static class Program
{
    /// <summary>
    /// Runs one command line. Commands write to the two writers of their <see cref="InvocationConfiguration"/>.
    /// </summary>
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        // Without response files, a name that starts with @ is just a name.
        var parsed = CreateRoot().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return RefuseUsage(parsed, error);
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration
            {
                Output = output,
                Error = error,
                EnableDefaultExceptionHandler = false,
                // The bot handles SIGTERM itself, and needs longer than the two seconds this would allow.
                ProcessTerminationTimeout = null,
            });
        }
        catch (BadInputException refusal)
        {
            error.WriteLines(refusal.Errors);
            return ExitCode.BadInput;
        }
        catch (Exception failure)
        {
            var saysWhatToFix = failure is SetupException or DatabaseRefusedException or StorageException;
            error.WriteLine(saysWhatToFix ? failure.Message : failure.ToString());
            return ExitCode.Failed;
        }
    }

    private static Task<int> Main(string[] args)
    {
        // Windows would write results in the console's code page, and lose the names that it lacks.
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return RunAsync(args, Console.Out, Console.Error);
    }

    private static RootCommand CreateRoot()
    {
        RootCommand root = new("Students rank course topics on Discord or Slack; TopicBot finds the best assignment.")
        {
            RunCommand.Create(),
            new SolveCommand().Create(),
            new CheckCommand().Create(),
            SimulateCommand.Create(),
            DoctorCommand.Create(),
            HealthCommand.Create(),
            BackupCommands.CreateBackup(),
            BackupCommands.CreateRestore(),
        };
        root.SetAction(RunCommand.RunAsync);
        return root;
    }

    private static int RefuseUsage(ParseResult parsed, TextWriter error)
    {
        foreach (var mistake in parsed.Errors)
        {
            error.WriteLine(mistake.Message);
        }

        var command = parsed.CommandResult.Command is RootCommand ? "topicbot" : $"topicbot {parsed.CommandResult.Command.Name}";
        error.WriteLine($"Run '{command} --help' to see how it is used.");
        return ExitCode.BadInput;
    }
}
