using System.Diagnostics;
using NodaTime;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Files.Reports;
using TopicBot.Files.Results;
using TopicBot.Parsing.Outcomes;
using TopicBot.Terminal;

namespace TopicBot.Commands;

/// <summary>One <c>topicbot solve</c>, with its files and flags read.</summary>
internal sealed class SolveInvocation(Course course, ResultDestination destination, CommandInput input, ZonedDateTime now)
{
    /// <summary>Of the time limit, to find out whether pins and forbids made a difference.</summary>
    private const double ShareForClaim = 0.1;

    /// <summary>Of the time for trade-offs. The rest goes to what the rules cost.</summary>
    private const double ShareForObjectives = 0.6;

    public required string Title { get; init; }

    /// <summary>The result to repair.</summary>
    public required EarlierResult? Earlier { get; init; }

    public required SchedulePlan? Plan { get; init; }

    public required SolveOptions Options { get; init; }

    /// <summary>Those who are to be told why they did not get a better choice.</summary>
    public required IReadOnlyList<Student> StudentsToExplain { get; init; }

    public required bool ShowsTradeoffs { get; init; }

    private bool StatesClaim =>
        destination.Format is ResultFormat.Table or ResultFormat.Markdown or ResultFormat.Latex or ResultFormat.Html;

    /// <param name="ctrlC">Takes the best assignment so far if there is one, and otherwise cancels.</param>
    /// <returns>The exit code.</returns>
    public int Run(CancellationToken ctrlC)
    {
        var error = destination.Console.Error;
        var sinceStart = Stopwatch.StartNew();
        switch (Solve(ctrlC))
        {
            case Assignment assignment:
                WarnIfCutShort(assignment, ctrlC.IsCancellationRequested);
                destination.Write(BuildReport(assignment));
                var timeLeft = Options.TimeLimit - sinceStart.Elapsed;
                destination.Remarks.WriteLines(Remarks(assignment, timeLeft, ctrlC));
                return ExitCode.Done;
            case Clash clash:
                error.WriteLines(ClashLines.Of(clash));
                if (destination.Format == ResultFormat.Json)
                {
                    destination.Write(TerminalJson.Of(clash, course.Seed));
                }

                return ExitCode.Impossible;
            default:
                ctrlC.ThrowIfCancellationRequested();
                error.WriteLine("Time ran out before an assignment was found or ruled out. Raise --time-limit.");
                return ExitCode.Failed;
        }
    }

    private SolveOutcome Solve(CancellationToken ctrlC)
    {
        using var progress = new ProgressPrinter(destination.Console.Error, TimeProvider.System);
        using var giveUp = new CancellationTokenSource();
        using var registration = ctrlC.Register(() =>
        {
            if (!progress.HasAssignment)
            {
                giveUp.Cancel();
            }
        });
        return CourseSolver.Solve(course, Options with { Progress = progress, Stop = ctrlC }, giveUp.Token);
    }

    private void WarnIfCutShort(Assignment assignment, bool wasStopped)
    {
        if (assignment.IsRepeatable)
        {
            return;
        }

        if (assignment.IsProven)
        {
            input.Warn("Stopped while ties were settled. The ranks are the best, but the same seed may give another result.");
        }
        else if (wasStopped)
        {
            input.Warn("Stopped before the proof. This is the best assignment so far, and another run may differ.");
        }
        else
        {
            input.Warn("Time ran out before the proof, so another run may differ. Raise --time-limit.");
        }
    }

    private AssignmentReport BuildReport(Assignment assignment) => new(Title, course, assignment)
    {
        Schedule = BuildSchedule(assignment),
        Zone = now.Zone,
        Created = now.ToInstant(),
        Claim = StatesClaim ? Claim(assignment) : null,
        IsRevision = Earlier is not null,
        ShowsRanks = destination.ShowsRanks,
    };

    /// <summary>What is said beside the result, each part after an empty line. After Ctrl+C, nothing more is solved.</summary>
    private IEnumerable<string> Remarks(Assignment assignment, TimeSpan timeLeft, CancellationToken ctrlC)
    {
        List<IEnumerable<string>> parts = [];
        if (assignment.Waiting.Count > 0 && destination.Format != ResultFormat.Json)
        {
            parts.Add(ExplanationLines.Waiting(course, assignment.Waiting, isNamed: destination.ShowsRanks));
        }

        if (Options.Keep is { } earlier)
        {
            parts.Add(ExplanationLines.Changes(course, assignment, earlier));
        }

        foreach (var student in ctrlC.IsCancellationRequested ? [] : StudentsToExplain)
        {
            var reasons = WhyNotExplainer.Explain(course, assignment, student.Id, Options, ctrlC);
            parts.Add(ExplanationLines.WhyNot(course, assignment, student, reasons));
        }

        if (ShowsTradeoffs && !ctrlC.IsCancellationRequested)
        {
            parts.AddRange(Tradeoffs(assignment, timeLeft, ctrlC));
        }

        return parts.SelectMany(part => part.Prepend(""));
    }

    /// <summary>They get what the solve left of the time limit.</summary>
    private List<IEnumerable<string>> Tradeoffs(Assignment assignment, TimeSpan timeLeft, CancellationToken cancellation)
    {
        var sinceStart = Stopwatch.StartNew();
        SolveOptions Within(TimeSpan limit) => Options with { TimeLimit = limit > TimeSpan.Zero ? limit : TimeSpan.Zero };

        List<IEnumerable<string>> parts = [];
        var objectives = TradeoffAnalyzer.CompareObjectives(course, Within(timeLeft * ShareForObjectives), cancellation);
        if (objectives.Count > 0)
        {
            parts.Add(ExplanationLines.Objectives(course.Policy.Objective, objectives));
        }

        var costs = TradeoffAnalyzer.CostliestRules(course, assignment, Within(timeLeft - sinceStart.Elapsed), cancellation);
        parts.Add(ExplanationLines.Costs(costs));
        if (sinceStart.Elapsed >= timeLeft || objectives.Count < Enum.GetValues<Objective>().Length)
        {
            parts.Add(["Time ran out before every trade-off was tried. Raise --time-limit to see more."]);
        }

        return parts;
    }

    private Schedule? BuildSchedule(Assignment assignment)
    {
        var earlierDates = Earlier?.Dates(course.Menu);
        var hadDates = earlierDates is { Count: > 0 };
        var allocation = assignment.Allocation;
        var datedByMenu = course.Menu.Topics.Where(topic => topic.Date is not null).Select(topic => topic.Code).ToHashSet();
        if (Plan is null && earlierDates?.Keys.Any(group => !datedByMenu.Contains(group.Topic)) == true)
        {
            input.Warn($"The earlier result has dates. To keep them, give {ScheduleFlags.FirstClass} and the other flags again.");
        }

        if (Plan is null && datedByMenu.Count == 0)
        {
            return null;
        }

        LocalDate? notBefore = hadDates ? now.Date : null;
        var students = StudentAvailability.Of(course, allocation);
        var laid = ScheduleBuilder.Lay(
            Plan, course.Menu, [.. allocation.Groups], Plan is null ? null : earlierDates, notBefore, students);
        if (laid is not ScheduleLaid(var schedule))
        {
            return input.Accept(ParseOutcomes.Refuse<Schedule>(ScheduleText.Describe((TooFewClasses)laid)));
        }

        var names = course.Students.ToDictionary(student => student.Id, student => student.Name);
        var conflicts =
            ScheduleText.Describe(students.ConflictsIn(schedule.Dates), students.GapDays, id => names[id], group => group.Topic);
        return input.Accept(
            new ParseSuccess<Schedule>(schedule, [.. ScheduleText.Warnings(schedule, course.Menu), .. conflicts]));
    }

    private string Claim(Assignment assignment)
    {
        var claim = assignment switch
        {
            { IsProven: true } when Earlier is not null && course.HasSeveralPlaces() =>
                "This changes the fewest places that the course's rules allow.",
            { IsProven: true } when Earlier is not null =>
                "This changes the topics of the fewest students that the course's rules allow.",
            { IsProven: true } => TagText.NoBetterExists(course.HasPriorities()),
            { Gap: { } gap } =>
                $"This is the best assignment found in the time allowed, within {English.Percent(gap)} of the best possible.",
            _ => "This is the best assignment found in the time allowed.",
        };
        var briefly = Options with { TimeLimit = Options.TimeLimit * ShareForClaim };
        if (TradeoffAnalyzer.IsShapedByPlacing(course, briefly))
        {
            return $"{claim} The instructor placed some students.";
        }

        return claim;
    }
}
