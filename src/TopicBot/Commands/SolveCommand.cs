using System.CommandLine;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Checkups;
using TopicBot.Files;
using TopicBot.Files.Results;
using TopicBot.Files.Students;
using TopicBot.Hosting;
using TopicBot.Parsing.Topics;

namespace TopicBot.Commands;

internal sealed class SolveCommand
{
    /// <summary>Not drawn afresh, so that one run for the report and another for the calendar agree.</summary>
    private const string DefaultSeed = "1";

    private readonly CourseFlags courseFlags = new();
    private readonly OutputFlags outputFlags = new();
    private readonly ScheduleFlags scheduleFlags = new();
    private readonly Option<string> seed = FlagFactory.Text("--seed", "S", $"Any text; it decides ties [default: {DefaultSeed}]");
    private readonly Option<string> title = FlagFactory.Text("--title", "TEXT", "The heading of a report");
    private readonly Option<string[]> why = FlagFactory.Repeated("--why", "STUDENT", "Says why a better choice was not theirs");

    private readonly Option<string> keep = FlagFactory.Text(
        "--keep", "FILE", "Repairs an earlier CSV result, moving the fewest students");

    private readonly Option<int?> timeLimit = FlagFactory.Number(
        "--time-limit", "Seconds to search for the best groups [default: 60]", least: 1);

    private readonly Option<bool> tradeoffs = new("--tradeoffs")
    {
        Description = "Compares the objectives, and says what the rules cost",
    };

    public Command Create()
    {
        Command command = new("solve", "Find the best assignment from files");
        courseFlags.AddTo(command);
        command.AddAll(seed, keep, timeLimit, why, tradeoffs);
        outputFlags.AddTo(command);
        command.AddAll(title);
        scheduleFlags.AddTo(command);
        command.SetAction(parsed =>
            CtrlCHandler.Run(parsed.InvocationConfiguration.Error, cancellation => Read(parsed).Run(cancellation)));
        return command;
    }

    /// <summary>
    /// Loading the solver and the time zones takes longer than most solves, so another core does it while the files are read.
    /// </summary>
    private static void WarmUp() => _ = Task.Run(() =>
    {
        DateText.ReadZone("Europe/Berlin");
        SolverCheckup.Examine();
    });

    private static string SeedWithoutFlag(Course course, bool isExport, CommandInput input)
    {
        if (course.Seed is not "")
        {
            return course.Seed;
        }

        if (isExport)
        {
            input.Warn("The export has no seed, as nothing was announced yet. Ties may fall otherwise than in the round.");
        }

        return DefaultSeed;
    }

    /// <summary>Reads everything first, so that a slip in a flag does not wait for the end of a long search.</summary>
    private SolveInvocation Read(ParseResult parsed)
    {
        WarmUp();
        var destination = outputFlags.Read(parsed, courseFlags.Paths(parsed));
        var input = courseFlags.CreateInput(parsed);
        var (course, export) = courseFlags.Read(parsed, input);
        if (course.Students.Count == 0)
        {
            throw new BadInputException("There are no students. Name the file of rankings too: topicbot solve TOPICS RANKINGS");
        }

        var now = LocalMachine.Clock.GetCurrentInstant().InZone(scheduleFlags.ReadZone(parsed, input));
        var plan = scheduleFlags.ReadPlan(parsed, input, course.Menu, now.Date);
        var hasDates = plan is not null || course.Menu.HasDates();
        if (!hasDates && destination.Format == ResultFormat.Ics)
        {
            throw new BadInputException($"A calendar needs dates. Add {ScheduleFlags.FirstClass}, and --meets for the time.");
        }

        if (!hasDates && (course.Policy.GapDays > 1 || course.Students.Any(student => student.Away.Count > 0)))
        {
            input.Warn(
                $"No topic has a date, so days away and the gap change nothing. Add dates, or {ScheduleFlags.FirstClass}.");
        }

        course = course with { Seed = parsed.GetValue(seed) ?? SeedWithoutFlag(course, isExport: export is not null, input) };
        var earlier = ReadEarlierResult(parsed, input) ?? export?.Kept;
        foreach (var role in earlier?.UnknownRoles(course.Policy.Roles) ?? [])
        {
            input.Warn($"The earlier result's places in that role are not kept: {course.Policy.Roles.NotFound(role)}");
        }

        return new(course, destination, input, now)
        {
            Title = parsed.GetValue(title) ?? export?.Title ?? "",
            Earlier = earlier,
            Plan = plan,
            Options = ReadOptions(parsed) with { Keep = earlier?.Placements(course) },
            StudentsToExplain = ReadStudentsToExplain(parsed, course),
            ShowsTradeoffs = parsed.GetValue(tradeoffs),
        };
    }

    private EarlierResult? ReadEarlierResult(ParseResult parsed, CommandInput input)
    {
        if (parsed.GetValue(keep) is not { } path)
        {
            return null;
        }

        return input.Accept(CourseReader.ReadResult(CommandInput.Open(path)));
    }

    private SolveOptions ReadOptions(ParseResult parsed)
    {
        if (parsed.GetValue(timeLimit) is not { } seconds)
        {
            return new();
        }

        return new() { TimeLimit = TimeSpan.FromSeconds(seconds) };
    }

    private List<Student> ReadStudentsToExplain(ParseResult parsed, Course course)
    {
        var finder = new StudentFinder(course.Students);
        List<Student> students = [];
        foreach (var name in parsed.GetValue(why) ?? [])
        {
            students.Add(finder.Find(name) ?? throw new BadInputException(finder.NotFound(name)));
        }

        return students;
    }
}
