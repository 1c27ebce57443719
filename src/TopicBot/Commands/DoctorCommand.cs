using System.CommandLine;
using TopicBot.Chat.Hosting;
using TopicBot.Checkups;
using TopicBot.Hosting;

namespace TopicBot.Commands;

internal static class DoctorCommand
{
    private const int Margin = 9;

    internal static Command Create()
    {
        Command command = new("doctor", "Check the settings, tokens, storage and solver, and say what to fix");
        command.SetAction(async parsed =>
        {
            var findings = await CheckupRunner.ExamineAsync(LocalMachine.ReadSettings(), LocalMachine.Clock);
            return Report(findings, parsed.InvocationConfiguration.Output);
        });
        return command;
    }

    private static int Report(IReadOnlyList<CheckupFinding> findings, TextWriter output)
    {
        foreach (var (verdict, subject, detail) in findings)
        {
            var label = verdict switch
            {
                CheckupVerdict.Fine => "ok",
                CheckupVerdict.Warning => "warning",
                _ => "PROBLEM",
            };
            output.WriteLine($"{label,-Margin}{subject}: {detail.ReplaceLineEndings(output.NewLine + new string(' ', Margin))}");
        }

        var problems = findings.Count(finding => finding.Verdict is CheckupVerdict.Problem);
        output.WriteLine();
        output.WriteLine(problems switch
        {
            0 => "Nothing stands in the way. Start the bot with 'topicbot'.",
            1 => "Fix the problem, then run 'topicbot doctor' again.",
            _ => $"Fix the {problems} problems, then run 'topicbot doctor' again.",
        });
        return problems == 0 ? ExitCode.Done : ExitCode.Failed;
    }
}
