using TopicBot.Files.Exports;
using TopicBot.Files.Reports;
using TopicBot.Files.Results;

namespace TopicBot.Chat;

internal static class Exporting
{
    private const string Format = "format";

    private static readonly PickerChoice[] Formats =
    [
        new("html", "Report with charts, to print (HTML)"),
        new("xlsx", "Excel"),
        new("csv", "CSV"),
        new("ics", "Calendar (iCalendar)"),
        new("latex", "LaTeX"),
        new("markdown", "Markdown"),
        new("json", "JSON"),
    ];

    public static readonly Command Export = new(
        "export", Access.Instructor, "Get the round as a file, for you or for the class", Run)
    {
        Options =
        [
            new(Format, "A file for the class, with no rankings. Without this, everything, for you", OptionKind.Choice)
            {
                Choices = Spelled.All<ExportFormat>(),
            },
        ],
    };

    private static Screen Run(Turn turn)
    {
        var round = turn.Round;
        var asked = turn.Text(Format) ?? turn.Value;
        var screen = Spelled.Read<ExportFormat>(asked) switch
        {
            null when asked.Length > 0 =>
                Say($"There is no format \"{asked}\". Try {Few(Spelled.All<ExportFormat>(), Formats.Length, "or")}."),
            null => Everything(round),
            _ when round.Result is null =>
                Say($"Files for the class hold the result, and there is none yet.", Solving.Solve.Button("Solve", round)),
            _ when Repairs.IsNeeded(round) => Say($"The result needs a repair before it is handed out.", Repairs.Buttons(round)),
            ExportFormat.Ics when round.Plan is null =>
                Say($"A calendar needs dates.", Scheduling.Plan.Button("Make a schedule", round).Primary()),
            { } format => Say($"This file holds nobody's ranking, so you can hand it to the class.") with
            {
                Files = [ReportExporter.Write(Report(round, turn.Now), format)],
            },
        };
        return screen with
        {
            Pickers = If(round.Result is not null, new Picker("A file for the class", Export.Route(round), Formats)),
            Buttons = [.. screen.Buttons, Status.Back(round)],
        };
    }

    private static Screen Everything(Round round)
    {
        // A result that solving afresh would not give again comes with itself, to be kept.
        var holdings = round.Holdings();
        var isFresh = round.StandingProof() is { IsOptimal: true, Kept: null };
        var course = isFresh ? round.Course(holdings.Keys) : round.Course();
        return new(
            new Paragraph(
                $"{RichText.Bold("For instructors only.")} This workbook holds the topics, every ranking, your rules and the seed."),
            new SmallPrint($"{RichText.Code("topicbot solve FILE")} works out the same assignment from it."))
        {
            Files = [CourseWorkbook.Write(course, round.Title, isFresh || round.Result is null ? null : holdings.ToAllocation())],
        };
    }

    private static AssignmentReport Report(Round round, Instant now)
    {
        var holdings = round.Holdings();
        var proof = round.StandingProof();
        return new(
            round.Title,
            round.Course(holdings.Keys),
            round.Shown(holdings) with { IsProven = proof is { IsOptimal: true, Kept: null } })
        {
            Schedule = round is { Plan: { } plan, Result.Dates: { } dates }
                ? new(plan, dates.IntersectBy(holdings.Values, date => date.Key).ToDictionary())
                : null,
            Zone = round.Zone,
            Created = now,
            Claim = Claims.Of(proof),
            RankNames = round.RankNames(),
        };
    }
}
