using System.CommandLine;
using TopicBot.Hosting;
using TopicBot.Storage.Backups;

namespace TopicBot.Commands;

internal static class BackupCommands
{
    private static ManualBackups Backups => new(new HostSettings(LocalMachine.ReadSettings()).Storage, LocalMachine.Clock);

    internal static Command CreateBackup()
    {
        var file = OptionalFile("A new file to write; by default, one in the backup folder");
        Command command = new("backup", "Write a verified copy of the database, while the bot is stopped") { file };
        command.SetAction(parsed =>
            parsed.InvocationConfiguration.Output.WriteLine($"Backed up to {Backups.Take(parsed.GetValue(file)?.FullName)}"));
        return command;
    }

    internal static Command CreateRestore()
    {
        var file = OptionalFile("The backup; leave it out to list them");
        Command command = new("restore", "Replace the database with a backup, while the bot is stopped") { file };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(file) is { } backup)
            {
                return Restore(backup, parsed.InvocationConfiguration);
            }

            return List(parsed.InvocationConfiguration);
        });
        return command;
    }

    private static Argument<FileInfo?> OptionalFile(string description) =>
        new("FILE") { Description = description, Arity = ArgumentArity.ZeroOrOne };

    private static int Restore(FileInfo backup, InvocationConfiguration console)
    {
        if (!backup.Exists)
        {
            console.Error.WriteLine($"There is no file {backup.FullName}. Run 'topicbot restore' to list the backups.");
            return ExitCode.BadInput;
        }

        var former = Backups.Restore(backup.FullName);
        console.Output.WriteLine($"Restored {backup.FullName}");
        if (former is not null)
        {
            console.Output.WriteLine(
                $"The database it replaced is kept until you delete it. To undo: topicbot restore \"{former}\"");
        }

        return ExitCode.Done;
    }

    private static int List(InvocationConfiguration console)
    {
        var backups = Backups;
        var paths = backups.List();
        if (paths is [])
        {
            console.Error.WriteLine($"There are no backups in {backups.Folder}. Set Storage__Path as it is set for the bot.");
            return ExitCode.Done;
        }

        console.Error.WriteLine("Nothing was restored. Run 'topicbot restore FILE' with one of these, newest first:");
        foreach (var path in paths)
        {
            console.Output.WriteLine(path);
        }

        return ExitCode.Done;
    }
}
