using NodaTime;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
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

    /// <returns>The exit code.</returns>
    public int Run(CancellationToken cancellation)
    {
        var error = destination.Console.Error;
        switch (CourseSolver.Solve(course, Options with { Progress = new ProgressPrinter(error) }, cancellation))
        {
            case Assignment assignment:
                destination.Write(BuildReport(assignment, cancellation));
                destination.Remarks.WriteLines(Remarks(assignment, cancellation));
                return ExitCode.Done;
            case Clash clash:
                error.WriteLines(ClashLines.Of(clash));
                if (destination.Format == ResultFormat.Json)
                {
                    destination.Write(TerminalJson.Of(clash, course.Seed));
                }

                return ExitCode.Impossible;
            default:
                error.WriteLine("Time ran out before an assignment was found or ruled out. Raise --time-limit.");
                return ExitCode.Failed;
        }
    }

    private AssignmentReport BuildReport(Assignment assignment, CancellationToken cancellation)
    {
        if (!assignment.IsProven)
        {
            input.Warn("Time ran out before the proof, so another run may differ. Raise --time-limit.");
        }

        return new(Title, course, assignment)
        {
            Schedule = BuildSchedule(assignment),
            Zone = now.Zone,
            Created = now.ToInstant(),
            Claim = StatesClaim ? Claim(assignment, cancellation) : null,
            IsRevision = Earlier is not null,
            ShowsRanks = destination.ShowsRanks,
        };
    }

    /// <summary>What is said beside the result, each part after an empty line.</summary>
    private IEnumerable<string> Remarks(Assignment assignment, CancellationToken cancellation)
    {
        List<IEnumerable<string>> parts = [];
        if (Options.Keep is { } earlier)
        {
            parts.Add(ExplanationLines.Changes(course, assignment, earlier));
        }

        foreach (var student in StudentsToExplain)
        {
            var reasons = WhyNotExplainer.Explain(course, assignment, student.Id, Options, cancellation);
            parts.Add(ExplanationLines.WhyNot(course, assignment, student, reasons));
        }

        if (ShowsTradeoffs)
        {
            var objectives = TradeoffAnalyzer.CompareObjectives(course, Options, cancellation);
            parts.Add(ExplanationLines.Objectives(course.Policy.Objective, objectives));
            parts.Add(ExplanationLines.Costs(TradeoffAnalyzer.CostliestRules(course, assignment, Options, cancellation)));
        }

        return parts.SelectMany(part => part.Prepend(""));
    }

    private Schedule? BuildSchedule(Assignment assignment)
    {
        var earlierDates = Earlier?.Dates(course.Menu);
        var hadDates = earlierDates is { Count: > 0 };
        if (Plan is null)
        {
            if (hadDates)
            {
                input.Warn(
                    $"The earlier result has dates. To keep them, give {ScheduleFlags.FirstClass} and the other flags again.");
            }

            return null;
        }

        LocalDate? notBefore = hadDates ? now.Date : null;
        string[] running = [.. assignment.Places.Select(ranked => ranked.Place.Topic)];
        var laid = ScheduleBuilder.Lay(Plan, course.Menu, running, earlierDates, notBefore);
        if (laid is not ScheduleLaid(var schedule))
        {
            return input.Accept(ParseOutcomes.Refuse<Schedule>(ScheduleText.Describe((TooFewClasses)laid)));
        }

        return input.Accept(new ParseSuccess<Schedule>(schedule, ScheduleText.Warnings(schedule)));
    }

    private string Claim(Assignment assignment, CancellationToken cancellation)
    {
        var claim = assignment switch
        {
            { IsProven: true } when Earlier is not null =>
                "This changes the topics of the fewest students that the course's rules allow.",
            { IsProven: true } => "No better assignment exists under the course's rules.",
            { Gap: { } gap } => FormattableString.Invariant(
                $"This is the best assignment found in the time allowed, within {gap:0.#%} of the best possible."),
            _ => "This is the best assignment found in the time allowed.",
        };
        var briefly = Options with { TimeLimit = Options.TimeLimit * ShareForClaim };
        if (TradeoffAnalyzer.IsShapedByPlacing(course, briefly, cancellation))
        {
            return $"{claim} The instructor placed some students.";
        }

        return claim;
    }
}
