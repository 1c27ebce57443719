using System.CommandLine;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Terminal;

namespace TopicBot.Commands;

internal sealed class CheckCommand
{
    private readonly CourseFlags courseFlags = new();
    private readonly Option<Format?> format = Flag.Word<Format>("--format", "[default: table]");

    private enum Format
    {
        Table,
        Json,
    }

    public Command Create()
    {
        Command command = new("check", "Show what is read from files, and whether the rules can be met");
        courseFlags.AddTo(command);
        command.AddAll(format);
        command.SetAction(parsed => Interruption.Allow(parsed.InvocationConfiguration.Error, stop => Run(parsed, stop)));
        return command;
    }

    private int Run(ParseResult parsed, CancellationToken stop)
    {
        var intake = courseFlags.NewIntake(parsed);
        var (course, _) = courseFlags.Read(parsed, intake);
        var clash = course.Students.Count > 0
            ? ClashFinder.FindClash(course, stop)
            : ClashFinder.FindClash(course.Menu, course.Policy, stop);
        var output = parsed.InvocationConfiguration.Output;
        if (parsed.GetValue(format) == Format.Json)
        {
            output.Write(Json.Of(course, intake.Warnings, clash));
        }
        else
        {
            output.WriteLines([.. CourseText.Of(course), "", .. clash is null ? [AllClear(course, stop)] : ClashText.Of(clash)]);
        }

        return clash is null ? ExitCode.Done : ExitCode.Impossible;
    }

    private static string AllClear(Course course, CancellationToken stop) => ClashFinder.SizesFor(
        course.Menu, course.Policy, stop) switch
    {
        null => "No clash was found among the rules.",
        var (least, most) =>
            $"No clash was found among the rules. They suit a class of {(least < most ? $"{least} to " : "")}{most}.",
    };
}
