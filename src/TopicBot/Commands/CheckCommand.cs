using System.CommandLine;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Terminal;

namespace TopicBot.Commands;

internal sealed class CheckCommand
{
    private readonly CourseFlags courseFlags = new();
    private readonly Option<CheckFormat?> format = FlagFactory.Word<CheckFormat>("--format", "[default: table]");

    private enum CheckFormat
    {
        Table,
        Json,
    }

    public Command Create()
    {
        Command command = new("check", "Show what is read from files, and whether the rules can be met");
        courseFlags.AddTo(command);
        command.AddAll(format);
        command.SetAction(parsed =>
            CtrlCHandler.Run(parsed.InvocationConfiguration.Error, cancellation => Run(parsed, cancellation)));
        return command;
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var input = courseFlags.CreateInput(parsed);
        var (course, _) = courseFlags.Read(parsed, input);
        var clash = FindClash(course, cancellation);
        var output = parsed.InvocationConfiguration.Output;
        if (parsed.GetValue(format) == CheckFormat.Json)
        {
            output.Write(TerminalJson.Of(course, input.Warnings, clash));
        }
        else
        {
            var verdict = clash is null ? [AllClear(course, cancellation)] : ClashLines.Of(clash);
            output.WriteLines([.. CourseLines.Of(course), "", .. verdict]);
        }

        return clash is null ? ExitCode.Done : ExitCode.Impossible;
    }

    private static Clash? FindClash(Course course, CancellationToken cancellation)
    {
        if (course.Students.Count == 0)
        {
            return ClashFinder.FindClash(course.Menu, course.Policy, cancellation);
        }

        return ClashFinder.FindClash(course, cancellation);
    }

    private static string AllClear(Course course, CancellationToken cancellation)
    {
        const string NoClash = "No clash was found among the rules.";
        var sizes = ClashFinder.SizesFor(course.Menu, course.Policy, cancellation);
        if (sizes is null)
        {
            return NoClash;
        }

        var range = sizes.Least < sizes.Most ? $"{sizes.Least} to {sizes.Most}" : $"{sizes.Most}";
        return $"{NoClash} They suit a class of {range}.";
    }
}
