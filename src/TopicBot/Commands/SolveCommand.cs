using System.CommandLine;
using TopicBot.Assigning;
using TopicBot.Checkups;
using TopicBot.Files;
using TopicBot.Files.Dates;
using TopicBot.Hosting;
using TopicBot.Terminal;

namespace TopicBot.Commands;

internal sealed class SolveCommand
{
    /// <summary>Not drawn afresh, so that one run for the report and another for the calendar agree.</summary>
    private const string DefaultSeed = "1";

    private readonly CourseFlags courseFlags = new();
    private readonly OutputFlags outputFlags = new();
    private readonly ScheduleFlags scheduleFlags = new();
    private readonly Option<string> seed = Flag.Text("--seed", "S", $"Any text; it decides ties [default: {DefaultSeed}]");
    private readonly Option<string> keep = Flag.Text(
        "--keep", "FILE", "Repairs an earlier CSV result, moving the fewest students");
    private readonly Option<int?> timeLimit = Flag.Number(
        "--time-limit", "Seconds to search for the best teams [default: 60]", least: 1);
    private readonly Option<string[]> why = Flag.Repeated("--why", "STUDENT", "Says why a better choice was not theirs");
    private readonly Option<bool> tradeoffs = new("--tradeoffs")
    {
        Description = "Compares the objectives, and says what the rules cost",
    };
    private readonly Option<string> title = Flag.Text("--title", "TEXT", "The heading of a report");

    public Command Create()
    {
        Command command = new("solve", "Find the best assignment from files");
        courseFlags.AddTo(command);
        command.AddAll(seed, keep, timeLimit, why, tradeoffs);
        outputFlags.AddTo(command);
        command.AddAll(title);
        scheduleFlags.AddTo(command);
        command.SetAction(parsed => Interruption.Allow(parsed.InvocationConfiguration.Error, stop => Run(Read(parsed), stop)));
        return command;
    }

    private static int Run(SolveJob job, CancellationToken stop)
    {
        var error = job.Destination.Console.Error;
        switch (CourseSolver.Solve(job.Course, job.Options with { Progress = new ProgressLines(error) }, stop))
        {
            case Assignment assignment:
                job.Destination.Write(job.Report(assignment));
                job.Destination.Remarks.WriteLines(job.Remarks(assignment, stop));
                return ExitCode.Done;
            case Clash clash:
                error.WriteLines(ClashText.Of(clash));
                if (job.Destination.Format == ResultFormat.Json)
                {
                    job.Destination.Write(Json.Of(clash, job.Course.Seed));
                }

                return ExitCode.Impossible;
            default:
                error.WriteLine("Time ran out before an assignment was found or ruled out. Raise --time-limit.");
                return ExitCode.Failed;
        }
    }

    /// <summary>
    /// Loading the solver and the time zones takes longer than most solves, so another core does it while the files are read.
    /// </summary>
    private static void WarmUp() => _ = Task.Run(() => (DateText.ReadZone("Europe/Berlin"), SolverCheckup.Examine()));

    /// <summary>Reads everything first, so that a slip in a flag does not wait for the end of a long search.</summary>
    private SolveJob Read(ParseResult parsed)
    {
        WarmUp();
        var destination = outputFlags.Read(parsed, courseFlags.Paths(parsed));
        var intake = courseFlags.NewIntake(parsed);
        var (course, export) = courseFlags.Read(parsed, intake);
        if (course.Students.Count == 0)
        {
            throw new BadInputException("There are no students. Name the file of rankings too: topicbot solve TOPICS RANKINGS");
        }

        var now = LocalMachine.Clock.GetCurrentInstant().InZone(scheduleFlags.Zone(parsed, intake));
        var plan = scheduleFlags.Read(parsed, intake, course.Menu, now.Date);
        if (plan is null && destination.Format == ResultFormat.Ics)
        {
            throw new BadInputException($"A calendar needs dates. Add {ScheduleFlags.FirstClass}, and --meets for the time.");
        }

        var students = new StudentFinder(course.Students);
        return new(
            course with { Seed = parsed.GetValue(seed) ?? (export is null ? DefaultSeed : course.Seed) },
            destination,
            intake,
            now)
        {
            Title = parsed.GetValue(title) ?? export?.Title ?? "",
            Earlier = parsed.GetValue(keep) is { } path ? intake.Take(CourseReader.ReadResult(Intake.Open(path))) : export?.Kept,
            Plan = plan,
            TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : new SolveOptions().TimeLimit,
            Askers = [.. (parsed.GetValue(why) ?? []).Select(name =>
                students.Find(name) ?? throw new BadInputException(students.NotFound(name)))],
            WeighsTradeoffs = parsed.GetValue(tradeoffs),
        };
    }
}
