using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Inputs.Uploads;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Deadlines;
using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Drafts;

internal static class DraftScreens
{
    /// <param name="earlier">The round to start from.</param>
    /// <param name="menu">What is taken over of its topics.</param>
    public static Form Form(string route, Round? earlier, Menu? menu)
    {
        var maxPerTheme = SettingDefinitions.MaxPerTheme;
        FormField[] fields =
        [
            SettingDefinitions.Title.EmptyField with { Value = earlier?.Title },
            menu is null ? TopicsUpload.EmptyField : TopicsUpload.FieldFor(menu),
            UploadReader.File,
            SettingDefinitions.Deadline.EmptyField,
            earlier is null ? maxPerTheme.EmptyField : maxPerTheme.FieldFor(earlier),
        ];
        return new(CommonText.NewRound, route, fields) { Submit = CommonText.Preview };
    }

    public static Screen Draft(RequestContext context)
    {
        var round = context.Round;
        var report = FeasibilityReport.Of(round, context.Cancellation);
        var problems = ProblemPanel.OfRules(round, report);
        var students = round.Students().Count();
        var hasImport = round.PendingImport is not null;
        var kind = KindPanel.Of(round, report);
        return new(
        [
            new Heading(DraftText.Heading(round)),
            new Paragraph(DraftText.Summary(round.Menu, report.Sizes)),
            .. kind.Blocks,
            .. DeadlinePanel.Blocks(round, context.Now),
            .. problems.Blocks,
            .. Listed(CommonText.PleaseCheck, round.MenuWarnings.Select(Sentence)),
            .. TagPanel.Warnings(round),
            .. Listed(DraftText.DayHasPassed, round.Menu.Topics.Where(round.HasPassed).Select(TopicLines.DatedLine)),
            .. If(hasImport, new Paragraph(DraftText.RankingsWereRead)),
            .. If(round.CopiedFrom is not null && students == 0, new Paragraph(DraftText.CanCarryOver)),
            .. If(students > 0, new Paragraph(DraftText.ClassSoFar(students))),
            .. If(round.Menu.Themes.Any(theme => theme.Required), new Paragraph(DraftText.RequiredThemes(round.Menu))),
            .. round.Menu.Topics.InSections(topic => [DraftText.WithRules(topic)]),
        ])
        {
            Self = Routes.Status.For(round),
            Pickers = [MorePicker.For(context)],
            Buttons =
            [
                .. problems.Buttons,
                Routes.Open.Button(CommonText.PostMenu, round).Primary(report.Clash is null),
                .. If(hasImport, Routes.ImportReview.Button(DraftText.ReviewRankings, round)),
                .. If(round.People.Any(person => person.HasAnswered), CommonButtons.Solve(round)),
                .. If(round.CopiedFrom is not null, Routes.CarryOver.Button(DraftText.CarryOver, round)),
                .. TagPanel.ButtonIfUsed(round),
                .. kind.Buttons,
                Routes.Coverage.Button(DraftText.Coverage, round),
                Routes.Edit.Button(CommonText.EditTopics, round),
                .. If(DeadlinePanel.IsZoneUnknown(round), SettingDefinitions.TimeZone.Button(DraftText.SetZone, round)),
            ],
        };
    }
}
