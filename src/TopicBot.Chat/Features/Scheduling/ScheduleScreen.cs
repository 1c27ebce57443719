using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Scheduling;

/// <summary>A round's plan, and which topic comes when.</summary>
internal static class ScheduleScreen
{
    public static Screen Of(Round round, Instant now)
    {
        var running = round.StandingPlaces().Groups.ToList();
        var days = running.GroupBy(group => round.DateOf(group), group => Plain(round.TitleOf(group))).OrderBy(day => day.Key);
        var given = running.Where(round.IsGiven).OrderByDescending(group => round.DateOf(group)).Take(Picker.MostChoices);
        PickerChoice[] latestGiven = [.. given.Select(group => new PickerChoice(ControlTokens.Of(group), round.TitleOf(group)))];
        var hasPlan = round.Plan is not null;
        var noDate = hasPlan ? SchedulingText.NoDate : SchedulingText.NoDateInTopics;
        return new(
        [
            new Heading(SchedulingText.Heading(round)),
            .. IfAny(round.Plan, plan => new ItemList(Caption: null, PlanForm.Lines(plan), Bulleted: false)),
            .. If(round.Menu.HasDates(), new Paragraph(SchedulingText.FromTopics)),
            new SmallPrint(SchedulingText.ZoneAndReminders(round)),
            .. If(round.Result is null && hasPlan, new Paragraph(SchedulingText.DatesComeLater)),
            .. DateConflictPanel.Blocks(round, round.StandingPlaces(), round.Result?.Dates),
            .. days.SelectMany(day => Listed(day.Key is { } date ? DateText.Write(date) : noDate, day)),
        ])
        {
            Self = Routes.Schedule.For(round),
            Pickers = If(latestGiven.Length > 0, new Picker(SchedulingText.NotGiven, Routes.Postpone.For(round), latestGiven)),
            Buttons =
            [
                Routes.ChangeSchedule.Button(hasPlan ? SchedulingText.Change : SchedulingText.AddTimes, round),
                .. If(round.Menu.HasDates(), Routes.Edit.Button(CommonText.EditTopics, round)),
                .. If(hasPlan && HasGaps(round, now), Routes.CloseGaps.Button(SchedulingText.CloseGaps, round)),
                SettingDefinitions.TimeZone.Button(SettingDefinitions.TimeZone.Label, round),
                .. If(hasPlan, Routes.RemoveSchedule.Button(SchedulingText.Remove, round)),
                CommonButtons.Status(round),
            ],
        };
    }

    private static bool HasGaps(Round round, Instant now) =>
        ScheduleChanges.Set(round, round.Plan!, isAfresh: true, now) is RoundChange afresh
        && new SchedulePreview(round, afresh.Round).MovesAnyone;
}
