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

/// <summary>What one <c>topicbot solve</c> is asked for.</summary>
internal sealed record SolveJob(Course Course, Destination Destination, Intake Intake, ZonedDateTime Now)
{
    public required string Title { get; init; }

    /// <summary>The result to repair.</summary>
    public required EarlierResult? Earlier { get; init; }

    public required SchedulePlan? Plan { get; init; }

    public required TimeSpan TimeLimit { get; init; }

    /// <summary>The students who are to be told why they did not get a better choice.</summary>
    public required IReadOnlyList<Student> Askers { get; init; }

    public required bool WeighsTradeoffs { get; init; }

    public SolveOptions Options => new() { TimeLimit = TimeLimit, Keep = Earlier?.Placements(Course) };

    public AssignmentReport Report(Assignment assignment)
    {
        if (!assignment.IsProven)
        {
            Intake.Warn("Time ran out before the proof, so another run may differ. Raise --time-limit.");
        }

        return new(Title, Course, assignment)
        {
            Schedule = Schedule(assignment),
            Zone = Now.Zone,
            Created = Now.ToInstant(),
            Claim = Claim(assignment),
            ShowsRanks = Destination.ShowsRanks,
        };
    }

    /// <summary>What is said beside the result, each part after an empty line.</summary>
    public IEnumerable<string> Remarks(Assignment assignment, CancellationToken stop)
    {
        var options = Options;
        List<IEnumerable<string>> parts = options.Keep is { } kept ? [Explanations.Changes(Course, assignment, kept)] : [];
        parts.AddRange(Askers.Select(student =>
            Explanations.Why(Course, assignment, student, WhyNotExplainer.Explain(Course, assignment, student.Id, options, stop))));
        if (WeighsTradeoffs)
        {
            parts.Add(Explanations.Objectives(Course.Policy.Objective, TradeoffAnalyzer.CompareObjectives(Course, options, stop)));
            parts.Add(Explanations.Costs(TradeoffAnalyzer.CostliestRules(Course, assignment, options, stop)));
        }

        return parts.SelectMany(part => part.Prepend(""));
    }

    private Schedule? Schedule(Assignment assignment)
    {
        var earlier = Earlier?.Dates(Course.Menu);
        if (Plan is not null)
        {
            var notBefore = earlier is { Count: > 0 } ? Now.Date : default(LocalDate?);
            string[] running = [.. assignment.Places.Select(placed => placed.Place.Topic)];
            var laid = ScheduleBuilder.Lay(Plan, Course.Menu, running, earlier, notBefore);
            if (laid is not ScheduleLaid(var schedule))
            {
                return Intake.Take(ParseOutcomes.Refuse<Schedule>(ScheduleText.Describe((TooFewClasses)laid)));
            }

            return Intake.Take(new ParseSuccess<Schedule>(schedule, ScheduleText.Warnings(schedule)));
        }

        if (earlier is { Count: > 0 })
        {
            Intake.Warn(
                $"The earlier result has dates. To keep them, give {ScheduleFlags.FirstClass} and the other flags again.");
        }

        return null;
    }

    private string Claim(Assignment assignment)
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
        return Course.Rules.Count > 0 ? $"{claim} The instructor placed some students." : claim;
    }
}
