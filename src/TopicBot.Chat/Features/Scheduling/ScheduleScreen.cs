using TopicBot.Calendar.Dates;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>A round's plan, and which topic comes when.</summary>
internal static class ScheduleScreen
{
    public static Screen Of(Round round, Instant now)
    {
        var running = round.Menu.FindAll(round.StandingPlaces().Topics).ToList();
        var days = running.GroupBy(topic => round.DateOfTopic(topic.Code)).OrderBy(day => day.Key);
        var given = running.Where(topic => round.IsGiven(topic.Code)).OrderByDescending(topic => round.DateOfTopic(topic.Code));
        List<PickerChoice> latestGiven = [.. given.Take(Picker.MostChoices).Select(TopicLines.AsChoice)];
        return new(
        [
            new Heading(SchedulingText.Heading(round)),
            new ItemList(Caption: null, PlanForm.Lines(round.Plan!), Bulleted: false),
            new SmallPrint(SchedulingText.ZoneAndReminders(round)),
            .. If(round.Result is null, new Paragraph(SchedulingText.DatesComeLater)),
            .. days.SelectMany(day => Listed(day.Key is { } date ? DateText.Write(date) : SchedulingText.NoDate, day.Titles())),
        ])
        {
            Self = Routes.Schedule.For(round),
            Pickers = If(latestGiven.Count > 0, new Picker(SchedulingText.NotGiven, Routes.Postpone.For(round), latestGiven)),
            Buttons =
            [
                Routes.ChangeSchedule.Button(SchedulingText.Change, round),
                .. If(HasGaps(round, now), Routes.CloseGaps.Button(SchedulingText.CloseGaps, round)),
                SettingDefinitions.TimeZone.Button(SettingDefinitions.TimeZone.Label, round),
                Routes.RemoveSchedule.Button(SchedulingText.Remove, round),
                CommonButtons.Status(round),
            ],
        };
    }

    private static bool HasGaps(Round round, Instant now) =>
        ScheduleChanges.Set(round, round.Plan!, isAfresh: true, now) is RoundChange afresh
        && new SchedulePreview(round, afresh.Round).MovesAnyone;
}
