using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Files.Exports;
using TopicBot.Files.Results;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Exporting;

/// <summary>Gives the round as a file: all of it for the instructor, or the result for the class.</summary>
internal static class ExportHandlers
{
    private const string FormatOption = "format";

    private static readonly ExportFormat[] Offered =
    [
        ExportFormat.Html, ExportFormat.Xlsx, ExportFormat.Csv, ExportFormat.Ics, ExportFormat.Latex, ExportFormat.Markdown,
        ExportFormat.Json,
    ];

    public static CommandDefinition ExportCommand { get; } = new(
        ExportText.Help,
        new OptionSpec(FormatOption, ExportText.FormatHelp, OptionKind.Choice) { Choices = EnumNames.All<ExportFormat>() });

    public static ChatReply Export(RequestContext context)
    {
        var round = context.Round;
        var asked = context.Text(FormatOption) ?? context.Value;
        var screen = asked.Length == 0 ? ForInstructor(round) : ForClass(round, asked, context.Now);
        PickerChoice[] formats = [.. Offered.Select(format => new PickerChoice(EnumNames.Of(format), ExportText.Label(format)))];
        return screen with
        {
            Pickers = If(round.Result is not null, new Picker(ExportText.FileForClass, Routes.Export.For(round), formats)),
            Buttons = [.. screen.Buttons, CommonButtons.Status(round)],
        };
    }

    private static Screen ForInstructor(Round round)
    {
        if (round.Result is null)
        {
            // Whoever knows the seed can try out rankings against the lot.
            return Workbook(round, round.ToCourse() with { Seed = "" }, keep: null, ExportText.SeedComesLater);
        }

        // A result that solving afresh would not give again comes with itself, to be kept.
        var places = round.StandingPlaces();
        var needsRepair = round.NeedsRepair();
        if (round.StandingProof() is { IsOptimal: true, Kept: null })
        {
            var note = needsRepair ? ExportText.SolvesTheSameWithoutLatecomers : ExportText.SolvesTheSame;
            return Workbook(round, round.ToAnnouncedCourse(), keep: null, note);
        }

        var mayDiffer = needsRepair || round.WaitingList().Count > 0;
        var course = round.WithWaitingList(round.ToCourse());
        return Workbook(round, course, places, mayDiffer ? ExportText.SolvesToARepair : ExportText.SolvesTheSame);
    }

    private static Screen Workbook(Round round, Course course, Allocation? keep, RichText note) =>
        new(new Paragraph(ExportText.InstructorsOnly), new SmallPrint(note))
        {
            Files = [CourseWorkbook.Write(course, round.Title, keep)],
        };

    private static Screen ForClass(Round round, string asked, Instant now)
    {
        if (EnumNames.Read<ExportFormat>(asked) is not { } format)
        {
            return Say(ExportText.NoSuchFormat(asked, EnumNames.All<ExportFormat>()));
        }

        if (round.Result is null)
        {
            return Say(ExportText.NoResult, CommonButtons.Solve(round));
        }

        if (round.NeedsRepair())
        {
            return Say(ExportText.RepairFirst, ProblemPanel.RepairButton(round));
        }

        if (format == ExportFormat.Ics && !round.HasDates())
        {
            return Say(ExportText.NeedsDates, Routes.ChangeSchedule.Button(ExportText.MakeSchedule, round).Primary());
        }

        var report = RoundReport.Of(round, round.StandingPlaces(), now);
        return Say(ExportText.SafeToHandOut) with { Files = [ReportExporter.Write(report, format)] };
    }
}
